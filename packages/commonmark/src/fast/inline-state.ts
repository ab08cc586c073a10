import type { Env, MarkdownIt, StateInline, Token } from "markdown-it";
import { Parser } from "../parse/markdown-it.ts";
import { FastToken, withoutConstructor } from "./token.ts";

/** Makes our tokens, and tells what can open and close emphasis without Unicode's tables where the text is ASCII. */
export class FastInlineState extends withoutConstructor<StateInline>(Parser.StateInline) {
  constructor(src: string, md: MarkdownIt, env: Env, tokens: Token[]) {
    super();
    this.src = src;
    this.md = md;
    this.env = env;
    this.tokens = tokens;
    this.tokens_meta = tokens.length === 0 ? [] : Array(tokens.length);
    this.Token = FastToken;
    this.pos = this.level = this.pendingLevel = this.linkLevel = 0;
    this.posMax = src.length;
    this.pending = "";
    this.cache = {};
    this.backticks = {};
    this.backticksScanned = this.skipHtmlSpecial = false;
    this.delimiters = [];
    this._prev_delimiters = [];
  }

  override pushPending(): Token {
    const token = new FastToken("text", "", 0);
    token.content = this.pending;
    token.level = this.pendingLevel;
    this.pending = "";
    this.tokens.push(token);
    return token;
  }

  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    if (this.pending) this.pushPending();
    const token = new FastToken(type, tag, nesting);
    token.level = nesting < 0 ? this.level - 1 : this.level;
    this.pendingLevel = this.level += nesting;
    // Emphasis pairs up inside one link or span, so each has its own list.
    if (nesting > 0) this._prev_delimiters.push(this.delimiters);
    if (nesting !== 0) this.delimiters = (nesting < 0 && this._prev_delimiters.pop()) || [];
    this.tokens.push(token);
    this.tokens_meta.push(nesting > 0 ? { delimiters: this.delimiters } : undefined);
    return token;
  }

  override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline["scanDelims"]> {
    const { src, posMax } = this;
    let end = start;
    while (end < posMax && src.charCodeAt(end) === src.charCodeAt(start)) end++;
    const before = start === 0 ? SPACE : kindOf(src.charCodeAt(start - 1));
    const after = end === posMax ? SPACE : kindOf(src.charCodeAt(end));
    if (before === OTHER || after === OTHER) return super.scanDelims(start, canSplitWord);
    const isLeftFlanking = after === WORD || (after === PUNCTUATION && before !== WORD);
    const isRightFlanking = before === WORD || (before === PUNCTUATION && after !== WORD);
    return {
      can_open: isLeftFlanking && (canSplitWord || before !== WORD),
      can_close: isRightFlanking && (canSplitWord || after !== WORD),
      length: end - start,
    };
  }
}

const [OTHER, SPACE, PUNCTUATION, WORD] = [0, 1, 2, 3];
const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[ \n]/.test(character)) return SPACE;
  return /[a-z\d]/i.test(character) ? WORD : /[!-~]/.test(character) ? PUNCTUATION : OTHER;
});

function kindOf(code: number): number {
  return code < 128 ? (ASCII_KINDS[code] ?? OTHER) : OTHER;
}
