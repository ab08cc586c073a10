import { isAbsolute } from "node:path";
import { SiteError } from "@kitchensink/core";
import { type PlacedText, placeIn } from "@kitchensink/ext-dataset";
import type { DhallError } from "dhall-ts";
import { type Access, insideSource } from "./host.ts";

/** What the evaluated text is called in Dhall's errors. No import can have this name. */
export const OWN_TEXT = "(this text)";

const UNTRUSTED = "with --untrusted, Dhall reads no URL, no variable and no file outside the source folder";

/** Places the error in the article. A fault inside an import is shown at the import, and says where it is itself. */
export function toSiteError(error: DhallError, source: PlacedText, access: Access): SiteError {
  const places = [error.location, ...error.importChain].filter((place) => place !== undefined);
  const own = places.find(({ file }) => file === OWN_TEXT);
  const steps = places
    .filter(({ file }) => file !== OWN_TEXT)
    .map(({ file, line, column }, index) => {
      const name = (isAbsolute(file) && insideSource(file, access)) || file;
      return `${index === 0 ? "in" : "imported from"} ${name}:${line}:${column}`;
    });
  const hint = access.build.untrusted && error.kind === "import" ? UNTRUSTED : error.hint;
  return new SiteError([error.message, ...steps].join("\n"), {
    hint,
    location: placeIn(source, own?.offset ?? 0, own?.length),
  });
}
