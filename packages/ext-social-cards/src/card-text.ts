import type { Coverage } from "./fonts.ts";

const EMOJI = /(?:[\p{Extended_Pictographic}\p{Regional_Indicator}]|\p{Emoji_Modifier}|\u20e3)[\ufe0f\u200d]*|\ufe0f/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
/** More characters than a card has room for. The rest need not be shaped. */
const LONGEST = 300;

/** A text as a card shows it, without the emoji that no font has. It is `undefined` where a letter is missing. */
export function cardText(text: string, has: Coverage): string | undefined {
  const kept = text
    .normalize("NFC")
    .replace(EMOJI, (emoji) => (has(emoji) ? emoji : ""))
    .replace(/\s+/g, " ")
    .trim();
  const characters = [...kept].slice(0, LONGEST);
  return characters.every((character) => has(character) || INVISIBLE.test(character)) ? characters.join("") : undefined;
}
