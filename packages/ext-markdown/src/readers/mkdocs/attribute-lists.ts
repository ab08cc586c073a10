import { END_OF_PIECE } from "../manuals/set-aside.ts";

const ONE = String.raw`([#.])([^\s{}]+)(?![^\s}])|([a-zA-Z_][\w:-]*)(?![\w:-])(?:=(?:"([^"\n]*)"|'([^'\n]*)'|([^\s{}"']+)(?![^\s}])))?`;
const EACH = new RegExp(ONE, "g");

/** One attribute list of Python-Markdown, such as `{ #id .class width=300 }`, as the source of a pattern. */
export const LIST: string = String.raw`\{:?(?![{%])(?:[^{}\n"]|"[^"\n]*"){1,500}\}`;

const OF_HEADING = new RegExp(String.raw`^([ \t>]*#{1,6} .*?(?<! )) +(${LIST})[ #]*$`, "gm");
const OF_SPAN = new RegExp(`(?<=[)\\]*_${END_OF_PIECE}])${LIST}`, "g");
const OF_BLOCK = new RegExp(String.raw`(?<=\S[ \t]?\n)([ \t>]*)(${LIST})[ \t]*$`, "gm");
const OF_CELL_OR_TERM = new RegExp(String.raw` (${LIST})(?= {0,80}\||\n\n?[ \t]*:[ \t])`, "g");

/** The list with each attribute as `name="value"`, which both our headings and Kramdown's rule read. */
function spelledOut(list: string): string | undefined {
  const inner = list.replace(/^\{:?|\}$/g, "");
  if (!inner.trim() || inner.replace(EACH, "").trim()) return undefined;
  const values = new Map<string, string>();
  for (const [, sign, word, key = sign === "#" ? "id" : "class", double, single, bare] of inner.matchAll(EACH)) {
    const value = word ?? double ?? single ?? bare ?? "";
    values.set(key, sign === "." && values.has(key) ? `${values.get(key)} ${value}` : value);
  }
  return [...values].map(([name, value]) => `${name}="${value.replaceAll('"', "”")}"`).join(" ");
}

/** Respells the lists of the extension `attr_list`. The code of `text` has been set aside. */
export function respellAttributeLists(text: string): string {
  const respell = (whole: string, list: string, write: (attributes: string) => string): string => {
    const attributes = spelledOut(list);
    return attributes === undefined ? whole : write(attributes);
  };
  return text
    .replace(OF_SPAN, (list) => respell(list, list, (all) => `{: ${all}}`))
    .replace(OF_HEADING, (whole, heading: string, list: string) => respell(whole, list, (all) => `${heading} {${all}}`))
    .replace(OF_BLOCK, (whole, margin: string, list: string) => respell(whole, list, (all) => `${margin}{: ${all}}`))
    .replace(OF_CELL_OR_TERM, (whole, list: string) =>
      /[#.=]/.test(list) ? respell(whole, list, (all) => `<span ${all}></span>`) : whole,
    );
}
