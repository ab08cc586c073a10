import type { MarkdownIt, StateBlock } from "markdown-it";
import { contentStart } from "../parse/lines.ts";
import { Parser } from "../parse/markdown-it.ts";

const COMMONMARK_BLOCKS = new Set(new Parser("commonmark").block.ruler.getRules(""));

/**
 * Reads a paragraph whose lines all start with a letter at once, where markdown-it asks every other rule about each line,
 * twice. Call it after all other rules are added: it does nothing where one of them might claim such a line.
 */
export function takeParagraphShortcut({ block: { ruler } }: MarkdownIt): void {
  if (ruler.getRules("").every((rule) => COMMONMARK_BLOCKS.has(rule)))
    ruler.before("code", "plain_paragraph", plainParagraph);
}

/** No block of CommonMark starts with a Latin letter, or with anything beyond ASCII. */
function startsWithLetter(state: StateBlock, line: number): boolean {
  const code = state.src.charCodeAt(contentStart(state, line));
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code > 0x7f;
}

function plainParagraph(state: StateBlock, first: number, limit: number): boolean {
  if ((state.sCount[first] as number) - state.blkIndent >= 4) return false;
  let end = first;
  for (; end < limit && !state.isEmpty(end); end++) if (!startsWithLetter(state, end)) return false;
  state.line = end;
  state.push("paragraph_open", "p", 1).map = [first, end];
  const inline = state.push("inline", "", 0);
  inline.map = [first, end];
  inline.content = state.md.utils.asciiTrim(state.getLines(first, end, state.blkIndent, false));
  inline.children = [];
  state.push("paragraph_close", "p", -1);
  return true;
}
