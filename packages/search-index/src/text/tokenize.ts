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
    const term = termOf(word.slice(0, MAX_WORD_LENGTH).replace(/[\ud800-\udbff]$/, ""));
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
const isLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;
const isStop = (code: number): boolean => code === 0x2c || code === 0x2e;

/** Visits the terms of a text in order, counting words from `first`. It gives the position after the last. */
export function tokenize(text: string, first: number, visit: TokenVisitor): number {
  const { length } = text;
  const codeAt = (offset: number): number => (offset < length ? text.charCodeAt(offset) : SPACE);
  let position = first;
  for (let start = 0, end = 0; start < length; start = end + 1) {
    // Most words are plain letters, and need no regular expression.
    const isCapital = isUpper(codeAt(start));
    end = isCapital ? start + 1 : start;
    while (isLower(codeAt(end))) end++;
    const endsHere = codeAt(end) <= SPACE || (isStop(codeAt(end)) && codeAt(end + 1) <= SPACE);
    if (endsHere && end - start <= MAX_WORD_LENGTH) {
      const word = text.slice(start, end);
      if (word) visit(isCapital ? word.toLowerCase() : word, position++, start, end, "word");
      continue;
    }
    let isAscii = true;
    for (; codeAt(end) > SPACE; end++) isAscii &&= codeAt(end) < 0x80;
    position = visitChunk(text.slice(start, end), start, isAscii, position, visit);
  }
  return position;
}
