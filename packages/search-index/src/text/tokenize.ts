// The build and the browser both run this, so a query is cut into the same terms as a page.
import { termOf } from "./terms.ts";

/**
 * - `word`: takes a position of its own. In a script without spaces it is a pair of characters.
 * - `sigil`: the word before, with the sign that leads it, as in `--force` or `.net`.
 * - `piece`: part of a word, such as `file` in `readFile`, or the last character of a run of pairs.
 */
export type TokenKind = "word" | "sigil" | "piece";

/** `start` and `end` are offsets in the text. */
export type TokenVisitor = (term: string, position: number, start: number, end: number, kind: TokenKind) => void;

/** Longer runs are hashes and encoded data. They are found by their start. */
const MAX_WORD_LENGTH = 48;

// `Intl.Segmenter` would find real words in these, but other ones in each version of ICU.
const UNSPACED = String.raw`(?=[\p{L}\p{M}])[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}])`;

/** A version such as `1.2.3` is one word, and so are `C#` and `C++`. */
const wordPattern = (first: string, next: string): string =>
  String.raw`${first}${next}*(?:(?<=\d)\.\d${next}*)*(?:(?<=[a-zA-Z])(?:#|\+\+)(?![a-zA-Z]))?`;
const ASCII_WORD = new RegExp(wordPattern("[a-zA-Z0-9]", "[a-zA-Z0-9]"), "g");
const ANY_WORD = new RegExp(`((?:${UNSPACED})+)|${wordPattern(LETTER, String.raw`(?:${LETTER}|\p{M})`)}`, "gu");
const SIGIL = /(?:^|[\s([{"'`“‘=,|])(--?|[.@$#])$/;
const CAMEL_HUMP = /[a-z][A-Z]/;
const CAMEL_PIECE = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

const ONE_UNSPACED = new RegExp(`^${UNSPACED}$`, "u");

export function isUnspacedCharacter(term: string): boolean {
  return ONE_UNSPACED.test(term);
}

function visitPairs(run: string, start: number, first: number, visit: TokenVisitor): number {
  const characters = [...run.normalize("NFKC")];
  const end = start + run.length;
  let offset = start;
  for (const [index, character] of characters.entries()) {
    const term = character + (characters[index + 1] ?? "");
    const kind = term === character && index > 0 ? "piece" : "word";
    visit(term, first + index, Math.min(offset, end), Math.min(offset + term.length, end), kind);
    offset += character.length;
  }
  return first + characters.length;
}

/** `chunk` holds no ASCII space, and starts at `offset` in the text. */
function visitChunk(chunk: string, offset: number, isAscii: boolean, first: number, visit: TokenVisitor): number {
  const pattern = isAscii ? ASCII_WORD : ANY_WORD;
  let position = first;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(chunk); found; found = pattern.exec(chunk)) {
    const word = found[0];
    const start = offset + found.index;
    if (found[1]) {
      position = visitPairs(word, start, position, visit);
      continue;
    }
    const term = termOf(word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join("") : word);
    visit(term, position, start, start + word.length, "word");
    const sigil = found.index > 0 && SIGIL.exec(chunk.slice(Math.max(0, found.index - 3), found.index))?.[1];
    if (sigil) visit(sigil + term, position, start - sigil.length, start + word.length, "sigil");
    if (word.length <= MAX_WORD_LENGTH && CAMEL_HUMP.test(word)) {
      for (const { 0: piece, index } of word.matchAll(CAMEL_PIECE))
        visit(piece.toLowerCase(), position, start + index, start + index + piece.length, "piece");
    }
    position++;
  }
  return position;
}

const SPACE = 0x20;
const COMMA = 0x2c;
const FULL_STOP = 0x2e;

/** Lets a caller that tokenizes much text go without a string for each word. */
export interface PlainWords {
  /** The text's UTF-16 units and then a space. They are several times quicker to read here than in a string. */
  readonly codes: Uint16Array;
  /** Takes the place of `visit` for a word that is its own term. */
  visit(start: number, end: number, position: number): void;
}

function codesOf(text: string): Uint16Array {
  const codes = new Uint16Array(text.length + 1).fill(SPACE);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  return codes;
}

/** Visits the terms of a text in order, counting words from `first`, and gives the position after the last. */
export function tokenize(text: string, first: number, visit: TokenVisitor, plain?: PlainWords): number {
  const codes = plain?.codes ?? codesOf(text);
  const { length } = text;
  let position = first;
  for (let start = 0, end = 0; start < length; start = end + 1) {
    // Most words are plain letters, and need no regular expression.
    let code = codes[start] as number;
    const isCapital = code >= 0x41 && code <= 0x5a;
    end = isCapital ? start + 1 : start;
    for (code = codes[end] as number; code >= 0x61 && code <= 0x7a; ) code = codes[++end] as number;
    const endsHere = code <= SPACE || ((code === COMMA || code === FULL_STOP) && (codes[end + 1] as number) <= SPACE);
    if (endsHere && end - start <= MAX_WORD_LENGTH) {
      if (end === start) continue;
      if (plain && !isCapital) plain.visit(start, end, position++);
      else visit(text.slice(start, end).toLowerCase(), position++, start, end, "word");
      continue;
    }
    let isAscii = true;
    for (; code > SPACE; code = codes[++end] as number) isAscii &&= code < 0x80;
    position = visitChunk(text.slice(start, end), start, isAscii, position, visit);
  }
  return position;
}
