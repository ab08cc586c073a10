/** In hundredths of a word. A minute's reading is about 220 words, 500 characters of Japanese, or 1,100 of Thai. */
const [IDEOGRAPH, UNSPACED_LETTER] = [44, 20];

/** What one character of a script with no spaces counts for; zero in any other script. */
function shareOfWord(code: number): number {
  const isChineseOrJapanese = (code > 0x3000 && code <= 0x30ff) || (code >= 0x3400 && code <= 0x9fff);
  if (isChineseOrJapanese || (code >= 0xff01 && code <= 0xff9f)) return IDEOGRAPH;
  const isThaiOrLao = code >= 0xe00 && code <= 0xeff;
  const isBurmeseOrKhmer = (code >= 0x1000 && code <= 0x109f) || (code >= 0x1780 && code <= 0x17ff);
  return isThaiOrLao || isBurmeseOrKhmer ? UNSPACED_LETTER : 0;
}

function isSpaceBeyondAscii(code: number): boolean {
  return code === 0xa0 || code === 0x202f || code === 0x3000 || (code >= 0x2000 && code <= 0x200b);
}

/**
 * Counts the words of text that comes in pieces: the runs of characters between spaces. A script with no spaces counts
 * for as many words as take the same time to read.
 */
export class WordCounter {
  #runs = 0;
  #hundredths = 0;
  #isInWord = 0;

  get words(): number {
    return this.#runs + (this.#hundredths && Math.max(1, Math.round(this.#hundredths / 100)));
  }

  add(text: string): this {
    let runs = this.#runs;
    let wasInWord = this.#isInWord;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0xa0 && (shareOfWord(code) > 0 || isSpaceBeyondAscii(code))) {
        this.#hundredths += shareOfWord(code);
        wasInWord = 0;
        continue;
      }
      // No branch here: a processor cannot guess where words end, and pays for each wrong guess.
      const isInWord = (32 - code) >>> 31;
      runs += isInWord & ~wasInWord;
      wasInWord = isInWord;
    }
    this.#runs = runs;
    this.#isInWord = wasInWord;
    return this;
  }
}
