import type { Env, MarkdownIt, StateCore, StateInline } from "markdown-it";
import { Parser } from "../parse/markdown-it.ts";
import { FastBlockState } from "./block-state.ts";
import { FastInlineState } from "./inline-state.ts";
import { takeQuotesShortcut } from "./quotes.ts";
import { FastToken, withoutConstructor } from "./token.ts";

const NORMAL_URL = /^[\w./:#?=&~-]*$/;
/** Up to the next character at which markdown-it lets a rule start. */
const PLAIN_TEXT = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]+/y;

/** Faster ways to the very tokens that markdown-it makes. A test compares the two on random text. */
export function takeShortcuts(parser: MarkdownIt): void {
  parser.core.State = FastCoreState;
  parser.block.State = FastBlockState;
  parser.inline.State = FastInlineState;
  parser.core.ruler.at("normalize", normalize);
  parser.inline.ruler.at("text", plainText);
  takeQuotesShortcut(parser);
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => (NORMAL_URL.test(url) ? url : normalizeLink(url));
}

class FastCoreState extends withoutConstructor<StateCore>(Parser.StateCore) {
  constructor(src: string, md: MarkdownIt, env: Env) {
    super();
    this.src = src;
    this.md = md;
    this.env = env;
    this.tokens = [];
    this.Token = FastToken;
    this.inlineMode = false;
  }
}

function normalize(state: StateCore): void {
  if (state.src.includes("\r")) state.src = state.src.replace(/\r\n?/g, "\n");
  if (state.src.includes("\0")) state.src = state.src.replaceAll("\0", "\ufffd");
}

function plainText(state: StateInline, isLookingAhead: boolean): boolean {
  const { src, pos } = state;
  PLAIN_TEXT.lastIndex = pos;
  if (!PLAIN_TEXT.test(src)) return false;
  state.pos = Math.min(PLAIN_TEXT.lastIndex, state.posMax);
  if (!isLookingAhead) state.pending += src.slice(pos, state.pos);
  return true;
}
