/** Counts runs of characters between spaces, in text that comes in pieces. */
export class WordCounter {
  words = 0;
  #isInWord = 0;

  add(text: string): this {
    let words = this.words;
    let wasInWord = this.#isInWord;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x3040 && isUnspaced(code)) {
        words++;
        wasInWord = 0;
        continue;
      }
      // No branch here: a processor cannot guess where words end, and pays for each wrong guess.
      const isInWord = (32 - code) >>> 31;
      words += isInWord & ~wasInWord;
      wasInWord = isInWord;
    }
    this.words = words;
    this.#isInWord = wasInWord;
    return this;
  }
}

/** Chinese and Japanese have no spaces, so there each character counts. */
function isUnspaced(code: number): boolean {
  return code <= 0x30ff || (code >= 0x3400 && code <= 0x9fff);
}
