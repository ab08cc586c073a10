const UNSPACED_SCRIPT = /[\u3040-\u30ff\u3400-\u9fff]/g;

/** Runs of characters between spaces. Chinese and Japanese have no spaces, so there each character counts. */
export function countWords(text: string): number {
  const spaced = text.replace(UNSPACED_SCRIPT, " x ");
  let words = 0;
  let wasInWord = false;
  for (let at = 0; at < spaced.length; at++) {
    const isInWord = spaced.charCodeAt(at) > 32;
    if (isInWord && !wasInWord) words++;
    wasInWord = isInWord;
  }
  return words;
}
