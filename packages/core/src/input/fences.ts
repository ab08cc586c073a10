const OPENER = /( {0,3}(?:(?:[-*+]|\d{1,9}[.)]) {1,4}){0,9})(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/y;
const CLOSER = /\n( *)(`{3,}|~{3,})[ \t\r]*(?=\n|$)/g;

/** Finds the fenced code blocks of CommonMark text without parsing the rest. Ask in the order of the text. */
export class Fences {
  readonly #text: string;
  /** For each kind of fence that was seen not to close, its shortest length. It keeps the search linear. */
  readonly #unclosed = new Map<string, number>();

  constructor(text: string) {
    this.#text = text;
  }

  /** Where the block ends, if the line at `lineStart` opens one that closes. */
  endOfBlockAt(lineStart: number): number | undefined {
    OPENER.lastIndex = lineStart;
    const opener = OPENER.exec(this.#text);
    if (!opener) return undefined;
    const [, prefix = "", fence = ""] = opener;
    const deepest = prefix.length + 3;
    const kind = `${fence[0]}${deepest}`;
    if (fence.length >= (this.#unclosed.get(kind) ?? Number.POSITIVE_INFINITY)) return undefined;

    let longest = 0;
    CLOSER.lastIndex = OPENER.lastIndex;
    for (let closer = CLOSER.exec(this.#text); closer; closer = CLOSER.exec(this.#text)) {
      const [, indent = "", marks = ""] = closer;
      if (marks[0] !== fence[0] || indent.length > deepest) continue;
      if (marks.length >= fence.length) return CLOSER.lastIndex;
      longest = Math.max(longest, marks.length);
    }
    this.#unclosed.set(kind, longest + 1);
    return undefined;
  }
}
