import { DhallError } from "../errors/dhall-error.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import { isReserved, isWritableLabel, KEYWORDS } from "../syntax/names.ts";

const WORD = /[A-Za-z_][\w/-]*/y;
const QUOTED_LABEL = /`[^`\n]*`/y;
const REST_OF_LINE = /[^\r\n]*/y;
const COMMENT_BRACKET = /\{-|-\}/g;

/** What a word processor or a web page puts into pasted text. */
const HABITS: readonly (readonly [found: RegExp, hint: string])[] = [
  [/['“”‘’]/, 'text goes in straight double quotes: "…"'],
  [/[\u00a0\u2000-\u200f\u202f\u3000\ufeff]/, "this is an invisible character: replace it with an ordinary space"],
];

/** A position in a text, with the tokens that every part of the grammar shares. */
export class Scanner {
  readonly text: string;
  position = 0;
  /** Where each comment starts and ends. Looking ahead meets a comment twice, hence the map. */
  readonly comments = new Map<number, number>();
  /** Where the latest function argument began: after a forgotten comma, that is the next field. */
  lastArgument = -1;
  #depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  get next(): string {
    return this.text.charAt(this.position);
  }

  fail(message: string, start = this.position, end = start + 1, hint?: string): never {
    throw new DhallError("syntax", message, { span: { start, end: Math.min(end, this.text.length) }, hint });
  }

  expected(what: string, hint?: string): never {
    const found = this.peekWord() || String.fromCodePoint(this.text.codePointAt(this.position) ?? 0);
    const description = this.next === "" ? "the end of the text" : /\s/.test(found) ? "white space" : `\`${found}\``;
    const habit = HABITS.find(([pattern]) => pattern.test(found))?.[1];
    this.fail(`expected ${what}, found ${description}`, this.position, this.position + found.length, habit ?? hint);
  }

  descend(levels = 1): void {
    this.#depth += levels;
    if (this.#depth > maxNesting() + 1) throw new TooDeep({ start: this.position });
  }

  ascend(levels = 1): void {
    this.#depth -= levels;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  eat(token: string): boolean {
    if (!this.sees(token)) return false;
    this.position += token.length;
    return true;
  }

  /** Takes the token and the space before it, or neither. */
  eatSpaced(token: string): boolean {
    const before = this.position;
    this.skipSpace();
    if (this.eat(token)) return true;
    this.position = before;
    return false;
  }

  expect(token: string, hint?: string): void {
    this.skipSpace();
    if (!this.eat(token)) this.expected(`\`${token}\``, hint);
  }

  /** What a sticky pattern matches here, or the empty text. */
  peek(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.text.slice(this.position, pattern.lastIndex) : "";
  }

  take(pattern: RegExp): string {
    const token = this.peek(pattern);
    this.position += token.length;
    return token;
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  peekWord(): string {
    return this.peek(WORD);
  }

  /** Takes space, the keyword and space again, or nothing. */
  eatKeyword(keyword: string): boolean {
    const before = this.position;
    if (this.skipSpace() && this.sees(keyword) && this.peekWord() === keyword) {
      this.keyword(keyword);
      return true;
    }
    this.position = before;
    return false;
  }

  /** Takes a keyword, which must come next, and the space that must follow it. */
  keyword(keyword: string): void {
    this.skipSpace();
    if (this.peekWord() !== keyword) this.expected(`\`${keyword}\``);
    this.position += keyword.length;
    this.requireSpace(keyword);
  }

  requireSpace(after: string): void {
    if (!this.skipSpace()) this.expected(this.next === "" ? `more after \`${after}\`` : `a space after \`${after}\``);
  }

  /** Takes the colon of an annotation, if one comes. */
  eatColon(): boolean {
    if (!this.eatSpaced(":")) return false;
    this.requireSpace(":");
    return true;
  }

  /** Skips white space and comments, and says whether there was any. */
  skipSpace(): boolean {
    const { text } = this;
    const start = this.position;
    for (;;) {
      const next = text.charAt(this.position);
      if (next === " " || next === "\n" || next === "\t" || next === "\r") this.position++;
      else if (next === "-" && this.sees("--")) this.lineComment();
      else if (next === "{" && this.sees("{-")) this.#blockComment();
      else return this.position > start;
    }
  }

  lineComment(): void {
    const start = this.position;
    this.take(REST_OF_LINE);
    this.comments.set(start, this.position);
  }

  #blockComment(): void {
    const start = this.position;
    COMMENT_BRACKET.lastIndex = start + 2;
    for (let open = 1; open > 0; ) {
      const bracket = COMMENT_BRACKET.exec(this.text);
      if (!bracket) this.fail("this comment is never closed", start, start + 2, "end it with `-}`");
      open += bracket[0] === "{-" ? 1 : -1;
    }
    this.position = COMMENT_BRACKET.lastIndex;
    this.comments.set(start, this.position);
  }

  /** The name of a variable, of an entry in a record or union, or of a field after a dot. */
  label(role: "variable" | "entry" | "selector"): string {
    const start = this.position;
    if (this.next === "`") {
      const label = (this.take(QUOTED_LABEL) || this.fail("this backtick is never closed")).slice(1, -1);
      if (!isWritableLabel(label)) this.fail("a label can only hold printable ASCII characters", start, this.position);
      return label;
    }
    const word = this.take(WORD) || this.expected("a name");
    const refused = KEYWORDS.has(word) ? word !== "Some" || role !== "entry" : role === "variable" && isReserved(word);
    if (refused) {
      this.fail(
        `"${word}" is a reserved word`,
        start,
        this.position,
        `to use it as a name, write \`${word}\` with the backticks`,
      );
    }
    return word;
  }
}
