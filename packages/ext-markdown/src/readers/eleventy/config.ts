import { posix } from "node:path";
import { isData } from "../../metadata/read-data.ts";
import { literalsAfter, withoutComments } from "../literals.ts";
import { asPrefix } from "../places.ts";

/** What Eleventy's configuration says in literals. It is a program, which is never run. */
export interface EleventySite {
  /** Without its comments. */
  readonly program: string;
  /** Folders from the site's own. Each is empty, or ends in `/`. */
  readonly input: string;
  readonly output: string;
  readonly includes: string;
  readonly layouts: string;
  readonly data: string;
  /** Each `addPassthroughCopy`: a file, a folder or a glob, and where it goes if that is not its own place. */
  readonly copies: readonly { readonly from: string; readonly to: string | undefined }[];
}

function readSite(text: string): EleventySite {
  const program = withoutComments(text);
  function folder(key: string, setter: string, byDefault: string): string {
    const found = literalsAfter(new RegExp(String.raw`\b${key}["']?\s*:|set${setter}Directory\(`, "g"), program);
    return found.find((value) => typeof value === "string") ?? byDefault;
  }
  const input = asPrefix(folder("input", "Input", ""));
  const inInput = (path: string): string => asPrefix(posix.join(input, path));
  const tidy = (path: string): string => posix.normalize(`./${path}`).replace(/\/$/, "").replace(/^\.$/, "");
  const copies = literalsAfter(/addPassthroughCopy\(/g, program).flatMap((value): EleventySite["copies"] => {
    if (typeof value === "string") return [{ from: tidy(value), to: undefined }];
    return Object.entries(isData(value) ? value : {}).map(([from, to]) => ({
      from: tidy(from),
      to: typeof to === "string" ? tidy(to) : undefined,
    }));
  });
  const includes = folder("includes", "Includes", "_includes");
  return {
    program,
    input,
    output: asPrefix(folder("output", "Output", "_site")),
    includes: inInput(includes),
    layouts: inInput(folder("layouts", "Layouts", includes)),
    data: inInput(folder("data", "Data", "_data")),
    copies,
  };
}

let last: { readonly text: string; readonly site: EleventySite } | undefined;

export function eleventySite(text: string): EleventySite {
  if (last?.text !== text) last = { text, site: readSite(text) };
  return last.site;
}
