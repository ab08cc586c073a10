import { endianness } from "node:os";
import { decodeHTML } from "entities/decode";

const LINE_END = 0x0a;
const SPACE = 0x20;
const LESS_THAN = 0x3c;
const IS_BIG_ENDIAN = endianness() === "BE";

function bytesOf(codes: Uint16Array, length: number): Buffer {
  return Buffer.from(codes.buffer, codes.byteOffset, 2 * length);
}

/**
 * Collects the text between the tags of a page, with single spaces between words and a line for each block. One serves
 * page after page. It works on UTF-16 units, in half the time that replacements in strings take.
 */
export class TextCollector {
  #html = new Uint16Array();
  #text = new Uint16Array();
  #length = 0;
  /** 1 where the text so far ends in a word, and else 0. */
  #endsInWord = 0;

  startPage(html: string): void {
    if (html.length >= this.#html.length) {
      this.#html = new Uint16Array(2 * html.length + 1);
      this.#text = new Uint16Array(this.#html.length);
    }
    const bytes = bytesOf(this.#html, html.length);
    bytes.write(html, "utf16le");
    if (IS_BIG_ENDIAN) bytes.swap16();
    this.#html[html.length] = LESS_THAN;
    this.#length = 0;
    this.#endsInWord = 0;
  }

  /** Adds the page's text from `from` up to the next `<`, or to its end, and gives that offset. */
  addUpToTag(from: number): number {
    const html = this.#html;
    const text = this.#text;
    let length = this.#length;
    let wasInWord = this.#endsInWord;
    let at = from;
    for (let code = html[at] as number; code !== LESS_THAN; code = html[++at] as number) {
      // No branch here: a processor cannot guess where words end, and pays for each wrong guess.
      const isInWord = (SPACE - code) >>> 31;
      text[length] = SPACE + (code - SPACE) * isInWord;
      length += isInWord | wasInWord;
      wasInWord = isInWord;
    }
    this.#length = length;
    this.#endsInWord = wasInWord;
    return at;
  }

  /** For a `<` that starts no markup. */
  addLessThan(): void {
    this.#text[this.#length++] = LESS_THAN;
    this.#endsInWord = 1;
  }

  endWord(): void {
    if (this.#endsInWord) this.#text[this.#length++] = SPACE;
    this.#endsInWord = 0;
  }

  endLine(): void {
    this.endWord();
    if (this.#length > 0) this.#text[this.#length - 1] = LINE_END;
  }

  /** What was added since the last call. */
  take(): string {
    const bytes = bytesOf(this.#text, this.#length);
    const text = (IS_BIG_ENDIAN ? bytes.swap16() : bytes).toString("utf16le");
    this.#length = 0;
    this.#endsInWord = 0;
    return (text.includes("&") ? decodeHTML(text) : text).trim();
  }
}
