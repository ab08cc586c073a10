import type { Env, MarkdownIt, StateBlock, Token } from "markdown-it";
import { Parser } from "../parse/markdown-it.ts";
import { FastToken, withoutConstructor } from "./token.ts";

const TAB = 9;
const SPACE = 32;

/** Finds line ends with `indexOf`, where the original looks at every character. */
export class FastBlockState extends withoutConstructor<StateBlock>(Parser.StateBlock) {
  constructor(src: string, md: MarkdownIt, env: Env, tokens: Token[]) {
    super();
    this.src = src;
    this.md = md;
    this.env = env;
    this.tokens = tokens;
    this.Token = FastToken;
    this.blkIndent = this.line = this.level = 0;
    this.listIndent = -1;
    this.tight = false;
    this.parentType = "root";
    this.bMarks = [];
    this.eMarks = [];
    this.tShift = [];
    this.sCount = [];
    this.bsCount = [];
    for (let start = 0; start < src.length; ) start = this.#addLineAt(start) + 1;
    this.lineMax = this.bMarks.length;
    this.#addLine(src.length, src.length, 0, 0);
  }

  /** Returns where the line ends. A last line of spaces alone is no line. */
  #addLineAt(start: number): number {
    const { src } = this;
    let columns = 0;
    let content = start;
    for (; content < src.length; content++) {
      const code = src.charCodeAt(content);
      if (code !== SPACE && code !== TAB) break;
      columns += code === TAB ? 4 - (columns % 4) : 1;
    }
    const lineFeed = src.indexOf("\n", content);
    const end = lineFeed < 0 ? src.length : lineFeed;
    if (content < src.length) this.#addLine(start, end, content - start, columns);
    return end;
  }

  #addLine(start: number, end: number, indent: number, columns: number): void {
    this.bMarks.push(start);
    this.eMarks.push(end);
    this.tShift.push(indent);
    this.sCount.push(columns);
    this.bsCount.push(0);
  }

  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    const token = new FastToken(type, tag, nesting);
    token.block = true;
    token.level = nesting < 0 ? this.level - 1 : this.level;
    this.level += nesting;
    this.tokens.push(token);
    return token;
  }

  /** Outside lists and quotations, lines lose no prefix, so they are one slice of the source. */
  override getLines(begin: number, end: number, indent: number, keepsLastLineFeed: boolean): string {
    let isOneSlice = indent === 0 && begin < end;
    for (let line = begin + 1; isOneSlice && line < end; line++) {
      isOneSlice = this.bMarks[line] === (this.eMarks[line - 1] ?? 0) + 1;
    }
    if (!isOneSlice) return super.getLines(begin, end, indent, keepsLastLineFeed);
    return this.src.slice(this.bMarks[begin], (this.eMarks[end - 1] ?? 0) + Number(keepsLastLineFeed));
  }
}
