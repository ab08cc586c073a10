import { isAbsolute } from "node:path";
import { type Location, SiteError } from "@kitchensink/core";
import type { DhallError, SourceLocation } from "dhall-ts";
import type { DhallSource } from "./evaluate.ts";
import { type Access, insideSource } from "./host.ts";

/** What the evaluated text is called in Dhall's errors. No import can have this name. */
export const OWN_TEXT = "(this text)";

const UNTRUSTED = "with --untrusted, Dhall reads no URL, no variable and no file outside the source folder";

function inOwnText(place: SourceLocation | undefined, { file, line }: DhallSource): Location {
  if (!place) return { file, line: Math.max(1, line - 1) };
  return { file, line: line + place.line - 1, column: place.column, length: place.length };
}

/** Places the error in the article. A fault inside an import is shown at the import, and says where it is itself. */
export function toSiteError(error: DhallError, source: DhallSource, access: Access): SiteError {
  const places = [error.location, ...error.importChain].filter((place) => place !== undefined);
  const own = places.find(({ file }) => file === OWN_TEXT);
  const steps = places
    .filter(({ file }) => file !== OWN_TEXT)
    .map(({ file, line, column }, index) => {
      const name = (isAbsolute(file) && insideSource(file, access)) || file;
      return `${index === 0 ? "in" : "imported from"} ${name}:${line}:${column}`;
    });
  const hint = access.build.untrusted && error.kind === "import" ? UNTRUSTED : error.hint;
  return new SiteError([error.message, ...steps].join("\n"), { hint, location: inOwnText(own, source) });
}
