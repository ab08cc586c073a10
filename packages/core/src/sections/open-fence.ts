import { SiteError } from "../diagnostics/site-error.ts";
import { parseHeader } from "./header.ts";

/** A code block that holds a section header. */
interface Suspect {
  readonly offset: number;
  readonly length: number;
  readonly header: string;
}

const BARE_FENCE = /^ *(?:`{3,}|~{3,})\s*$/;
const SCRAPS = /^=base:taken-off\./i;

/** Whether a block holds what looks like the start of another, such as "```js" inside "```". */
function holdsOpener(firstLine: string, inside: string): boolean {
  const [marks = ""] = /`{3,}|~{3,}/.exec(firstLine) ?? [];
  return new RegExp(`\\n {0,3}${marks}+ *[^\\s\`~][^\`\\n]*\\n`).test(inside);
}

/**
 * Finds a code fence that was left open, and that a later section's code block then closes: the header between them
 * becomes code, and that section shows in this one. A page may show headers in code on purpose, so the sign is that
 * the fences from there on do not pair up.
 */
export class OpenFenceFinder {
  readonly #text: string;
  readonly #warn: (warning: SiteError) => void;
  #suspect: Suspect | undefined;

  constructor(text: string, warn: (warning: SiteError) => void) {
    this.#text = text;
    this.#warn = warn;
  }

  /** Call this at each header. */
  reset(): void {
    this.#suspect = undefined;
  }

  /** Call this for each line outside code, with the end of the block that it opens, if it opens one that closes. */
  see(start: number, end: number, endOfBlock: number | undefined): void {
    if (endOfBlock === undefined) {
      if (this.#suspect && BARE_FENCE.test(this.#text.slice(start, end))) this.#report(this.#suspect);
      return;
    }
    const [firstLine, inside] = [this.#text.slice(start, end), this.#text.slice(end, endOfBlock)];
    // Out of step, each block is opened by a closing fence, and that names no language.
    if (this.#suspect && !BARE_FENCE.test(firstLine)) this.reset();
    const header = inside.match(/(?<=\n)=.*/g)?.find(parseHeader);
    // Scraps are what must not be published, so they stay the suspect.
    if (header && !SCRAPS.test(this.#suspect?.header ?? ""))
      this.#suspect = { offset: start, length: end - start, header: header.trimEnd() };
    if (this.#suspect && holdsOpener(firstLine, inside)) this.#report(this.#suspect);
  }

  #report({ offset, length, header }: Suspect): void {
    const message = `this code block seems to be left open, so "${header}" and what follows it are part of this section`;
    const hint = "close the block above that header; to show fences inside a block, give it a longer fence";
    this.#warn(new SiteError(message, { hint, offset, length }));
    this.reset();
  }
}
