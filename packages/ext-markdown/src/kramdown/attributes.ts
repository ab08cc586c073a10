import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "@kitchensink/commonmark";

const ONE = String.raw`([#.])([\p{L}\p{N}_:-]+)|([a-zA-Z_][\w:-]*)=(?:"([^"\n]*)"|'([^'\n]*)')|\b(toc|no_toc|footnotes)\b`;
const LIST = new RegExp(String.raw`\{:(?:[ \t]*(?:${ONE})(?![\p{L}\p{N}_:-]))+[ \t]*\}`, "uy");
const EACH = new RegExp(ONE, "gu");

function listAt(text: string, start: number): string | undefined {
  LIST.lastIndex = start;
  return text[start] === "{" ? LIST.exec(text)?.[0] : undefined;
}

function applyTo(token: Token, list: string): void {
  for (const [, sign, word = "", name, double, single = ""] of list.matchAll(EACH)) {
    if (sign === ".") token.attrJoin("class", word);
    else if (sign) token.attrSet("id", word);
    else if (name) token.attrSet(name, double ?? single);
  }
}

/** The token that opens what ends at `index`. */
function openerOf(tokens: readonly Token[], index: number): number {
  let start = index;
  for (let depth = tokens[index]?.nesting ?? 0; depth < 0 && start > 0; ) depth += tokens[--start]?.nesting ?? 0;
  return start;
}

function listOnItsLine(state: StateBlock, line: number, _end: number, isLookingAhead: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  const list = (state.sCount[line] ?? 0) - state.blkIndent < 4 && listAt(state.src, start);
  if (!list || state.src.slice(start + list.length, state.eMarks[line]).trim()) return false;
  if (isLookingAhead) return true;
  const follows = line > 0 && !state.isEmpty(line - 1);
  Object.assign(state.push("attribute_list", "", 0), { content: list, info: follows ? "after" : "before" });
  state.line = line + 1;
  return true;
}

/** A list belongs to the block that it touches from below, or else to the next one. */
function attachToBlocks(state: StateCore): void {
  const kept: Token[] = [];
  let waiting = "";
  for (const token of state.tokens) {
    if (token.type !== "attribute_list") {
      if (token.nesting >= 0) applyTo(token, waiting);
      waiting = "";
      kept.push(token);
    } else if (token.info === "before" || kept.length === 0 || kept.at(-1)?.nesting === 1) waiting += token.content;
    else {
      const start = openerOf(kept, kept.length - 1);
      // Kramdown replaces such a list with the table of contents or the footnotes, which the layout draws.
      const isPlaceholder =
        /[:\s](?:toc|footnotes)[\s}]/.test(token.content) && kept[start]?.type.endsWith("list_open");
      if (isPlaceholder) kept.length = start;
      else applyTo(kept[start] as Token, token.content);
    }
  }
  state.tokens.length = 0;
  for (const token of kept) state.tokens.push(token);
}

function listInLine(state: StateInline, isLookingAhead: boolean): boolean {
  const list = listAt(state.src, state.pos);
  if (!list || state.pos + list.length > state.posMax) return false;
  if (!isLookingAhead) state.push("attribute_list", "", 0).content = list;
  state.pos += list.length;
  return true;
}

/** A list belongs to the span that it touches, or to the item that it opens. Any other stays as text. */
function attachToSpans({ tokens }: StateCore): void {
  for (const [index, block] of tokens.entries()) {
    if (!block.children?.some(({ type }) => type === "attribute_list")) continue;
    const kept: Token[] = [];
    for (const token of block.children) {
      if (token.type === "text" && !token.content) continue;
      const item = tokens[index - 2]?.type === "list_item_open" ? tokens[index - 2] : undefined;
      const before = kept.length > 0 ? kept[openerOf(kept, kept.length - 1)] : item;
      if (token.type !== "attribute_list") kept.push(token);
      else if (before?.tag && before.tag !== "br") applyTo(before, token.content);
      else if (before?.type !== "html_inline") kept.push(Object.assign(token, { type: "text" }));
    }
    block.children = kept;
  }
}

export function addAttributeRules(parser: MarkdownIt): void {
  const alt = ["paragraph", "reference", "blockquote", "list"];
  parser.block.ruler.before("table", "attribute_list", listOnItsLine, { alt });
  parser.inline.ruler.before("escape", "attribute_list", listInLine);
  parser.core.ruler.after("block", "block_attribute_lists", attachToBlocks);
  parser.core.ruler.after("inline", "span_attribute_lists", attachToSpans);
}
