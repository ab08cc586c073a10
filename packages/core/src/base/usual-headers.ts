// The section parser knows no key and no format. These are for its hints, and for lines that it must guess at.

/** The header that hints give as an example. */
export const MAIN_CONTENT_HEADER = "=base:main-content.cmark";

/** The header of text that is kept and never published. */
export const TAKEN_OFF_HEADER = "=base:taken-off.cmark";

/** A line such as `=preamble.json` is taken for a mistyped header only where it ends in one of these. */
export const USUAL_FORMATS: readonly string[] = ["cmark", "json", "yaml", "css", "csv", "dhall", "mustache"];

/** Whether a body in this format opens with a bracket, which sets it apart from a name on the header's line. */
export function opensWithBracket(format: string): boolean {
  return format === "json";
}
