/** Accents, and the vowel points of Hebrew and Arabic. The marks of other scripts are part of a word's spelling. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670]|\u0640/g;

/** Letters that Unicode does not split into a plain letter and a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ς: "σ",
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");
const NOT_ASCII = /[^ -~]/;

/** It sorts before every letter, so all the spellings of a word stand together in the index. */
const SPELLING_MARK = "\u0001";

/** A word in lower case, as someone types it who has no key for its accents. */
export function fold(word: string): string {
  if (!NOT_ASCII.test(word)) return word;
  const bare = word.normalize("NFD").replace(OPTIONAL_MARKS, "").normalize("NFC");
  return bare.replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** What the index calls a word: its folded form, then its own spelling where that differs, which stemmers need. */
export function termOf(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  const spelling = word.normalize("NFKC").toLowerCase();
  const folded = fold(spelling);
  return folded === spelling ? spelling : folded + SPELLING_MARK + spelling;
}

export function foldedOf(term: string): string {
  const mark = term.indexOf(SPELLING_MARK);
  return mark < 0 ? term : term.slice(0, mark);
}

export function spellingOf(term: string): string {
  return term.slice(term.indexOf(SPELLING_MARK) + 1);
}
