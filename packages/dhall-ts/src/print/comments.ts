import { concat, type Doc, FORCE_BREAK, HARD_LINE, sequence } from "./document.ts";

const BEFORE_TRAILING = /^[ \t),]*$/;

/** The comments of a source, handed out in order as the printer passes them, so that none can be lost. */
export class Comments {
  readonly #text: string;
  readonly #spans: readonly (readonly [start: number, end: number])[];
  #next = 0;

  constructor(text = "", spans: ReadonlyMap<number, number> = new Map()) {
    this.#text = text;
    this.#spans = [...spans].sort(([a], [b]) => a - b);
  }

  anyBefore(offset: number | undefined): boolean {
    const span = this.#spans[this.#next];
    return span !== undefined && offset !== undefined && span[0] < offset;
  }

  /** Those that start before an offset, each followed by a line break, and by an empty line where it was. */
  before(offset: number | undefined): Doc {
    const parts: Doc[] = [];
    while (this.anyBefore(offset)) {
      const { doc, end } = this.#take();
      const spaced = /^[ \t]*(?:\r\n|\n)[ \t]*\r?\n/.test(this.#text.slice(end, end + 200));
      parts.push(doc, HARD_LINE, spaced ? HARD_LINE : "");
    }
    return parts.length === 0 ? "" : sequence(parts);
  }

  /** The one that ends the line of what ends at an offset. The caller puts a line break after it. */
  trailing(offset: number | undefined): Doc {
    const span = this.#spans[this.#next];
    if (!span || offset === undefined || span[0] < offset) return "";
    const [start, end] = span;
    const sameLine = start - offset < 200 && BEFORE_TRAILING.test(this.#text.slice(offset, start));
    return sameLine && /^[ \t]*(?:[\r\n]|$)/.test(this.#text.slice(end, end + 200))
      ? concat(" ", this.#take().doc)
      : "";
  }

  /** Those that start before an offset, each on a new line. */
  closing(offset: number | undefined, lead = ""): Doc {
    const parts: Doc[] = [];
    while (this.anyBefore(offset)) parts.push(HARD_LINE, lead, this.#take().doc);
    return sequence(parts);
  }

  /** The last place of a word before an offset that is in none of the comments still to come. */
  lastOutside(word: string, offset: number): number {
    let last = this.#next;
    while ((this.#spans[last + 1]?.[0] ?? Infinity) < offset) last++;
    let found = this.#text.lastIndexOf(word, offset - word.length);
    for (; last >= this.#next; last--) {
      const [start, end] = this.#spans[last] as [number, number];
      if (found >= start && found < end) found = this.#text.lastIndexOf(word, start - word.length);
    }
    return found;
  }

  #take(): { doc: Doc; end: number } {
    const [start, end] = this.#spans[this.#next++] as [number, number];
    return { doc: concat(this.#text.slice(start, end).replace(/\r\n?/g, "\n").trimEnd(), FORCE_BREAK), end };
  }
}
