import type { Data } from "../../metadata/read-data.ts";
import type { SetAside } from "../manuals/set-aside.ts";
import { unicodeSlug } from "./blog.ts";
import { asciiSlug } from "./heading-ids.ts";

const TAB = /^(\s*===([!+]{0,2}) +")(.+)"\s*$/;
const HEADING = /^#{1,6} (.*?)(?: \{.*\})?$/;

/** Gives each tab the id that `pymdownx.tabbed` gave it: by its label where `slugify` is set, and else by its place. */
export function withTabAnchors(text: string, options: Data, aside: SetAside): string {
  const wordsOf = (written: string): string => aside.restore(written).replace(/<[^<>]*>|:[a-z]+-[a-z\d-]+:/g, "");
  /** By its indent, each set of tabs that a line may still add to. */
  const open = new Map<number, { readonly number: number; tabs: number }>();
  const repeats = new Map<string, number>();
  let [sets, heading] = [0, ""];

  function namedId(label: string): string {
    const slug = (options.combine_header_slug && heading ? `${heading}-` : "") + unicodeSlug(wordsOf(label));
    const count = repeats.get(slug) ?? 0;
    repeats.set(slug, count + 1);
    return count === 0 ? slug : `${slug}_${count}`;
  }

  function anchored(line: string): string {
    const indent = line.search(/\S/);
    if (indent < 0) return line;
    const [, opening, marks = "", label = ""] = TAB.exec(line) ?? [];
    const continues = opening !== undefined && !marks.includes("!");
    for (const other of open.keys()) if (other > indent || (other === indent && !continues)) open.delete(other);
    const title = HEADING.exec(line)?.[1];
    if (title !== undefined) heading = asciiSlug(wordsOf(title));
    if (opening === undefined) return line;
    const set = open.get(indent) ?? { number: ++sets, tabs: 0 };
    open.set(indent, set);
    const id = options.slugify === undefined ? `__tabbed_${set.number}_${++set.tabs}` : namedId(label);
    return `${opening}${label}${aside.keep(`<span id=${id || "_"}></span>`)}"`;
  }
  return text.split("\n").map(anchored).join("\n");
}
