import { LIMITS, SiteError } from "@kitchensink/core";
import { type Fence, fenceAt } from "../manuals/fences.ts";
import { CODE_SPAN } from "../manuals/set-aside.ts";
import { endOfBraces, endOfStatements } from "./javascript.ts";
import { readTag, type Tag } from "./read-tag.ts";

/** A piece of MDX. The tags of HTML stand alone, and only a component holds its children. */
export type MdxNode =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "fence"; readonly fence: Fence }
  | { readonly kind: "expression"; readonly code: string; readonly start: number }
  | { readonly kind: "html"; readonly tag: Tag }
  | { readonly kind: "component"; readonly tag: Tag; readonly children: MdxNode[] };

export interface Mdx {
  readonly nodes: readonly MdxNode[];
  /** Its `import` and `export` statements. */
  readonly program: string;
}

const FORMULA = String.raw`\$\$[^$]+\$\$|\$[^$\n]+\$|`;
const TEXT = String.raw`\\[^\n]|${CODE_SPAN.source}|\x60+|[^\n\\\x60<{$]+|[\s\S]`;
const STATEMENT = /(?<=^|\n[ \t]*\n|^\n)(?:import|export)[\s{*]/y;

/** Splits MDX into prose, code, expressions and tags. `start` is where the text stands in its file, for errors. */
export function parseMdx(text: string, start: number, hasMath: boolean): Mdx {
  const plain = new RegExp((hasMath ? FORMULA : "") + TEXT, "y");
  const root: MdxNode[] = [];
  const open: { readonly tag: Tag; readonly children: MdxNode[]; readonly at: number }[] = [];
  let program = "";
  const add = (node: MdxNode): unknown => (open.at(-1)?.children ?? root).push(node);
  const fault = (message: string, hint: string, at: number): SiteError =>
    new SiteError(message, { hint, offset: start + at, length: 1 });

  function addTag(tag: Tag, at: number): void {
    if (/^[a-z][\w-]*$/.test(tag.name)) add({ kind: "html", tag });
    else if (tag.isClosing && open.pop()?.tag.name !== tag.name) {
      throw fault(`</${tag.name}> closes no open tag of that name`, "close the inner tags first", at);
    } else if (!tag.isClosing) {
      const children: MdxNode[] = [];
      add({ kind: "component", tag, children });
      if (!tag.isEmpty) open.push({ tag, children, at });
      if (open.length > LIMITS.nesting) throw fault(`tags nest at most ${LIMITS.nesting} deep`, "flatten them", at);
    }
  }

  /** Reads one piece, and says where it ends. */
  function read(at: number): number {
    const fence = at === 0 || text[at - 1] === "\n" ? fenceAt(text, at) : undefined;
    if (fence) add({ kind: "fence", fence });
    if (fence) return fence.end;
    STATEMENT.lastIndex = at;
    if (STATEMENT.test(text)) {
      const end = endOfStatements(text, at);
      program += `${text.slice(at, end)}\n`;
      return end;
    }
    if (text[at] === "{") {
      const end = endOfBraces(text, at);
      if (!end) throw fault('this "{" is never closed', "to show it, write \\{", at);
      add({ kind: "expression", code: text.slice(at + 1, end - 1), start: at });
      return end;
    }
    const tag = text[at] === "<" ? readTag(text, at) : undefined;
    if (tag) addTag(tag, at);
    if (tag) return tag.end;
    plain.lastIndex = at;
    add({ kind: "text", text: plain.exec(text)?.[0] ?? "" });
    return plain.lastIndex;
  }

  for (let at = 0; at < text.length; ) at = read(at);
  const unclosed = open.at(-1);
  if (unclosed)
    throw fault(`<${unclosed.tag.name}> is never closed`, `end it with </${unclosed.tag.name}>`, unclosed.at);
  return { nodes: root, program };
}
