/** One work inside a citation: `see -@knuth84, p. 12`. */
export interface Mention {
  readonly prefix: string;
  readonly key: string;
  /** The sentence has named the author already. */
  readonly yearOnly: boolean;
  readonly suffix: string;
}

export interface Citation {
  readonly mentions: readonly Mention[];
  /** `@key` with no brackets, which reads as part of the sentence. */
  readonly narrative: boolean;
  readonly end: number;
}

// As in Pandoc: punctuation belongs to a key only where a letter or a digit follows it.
const KEY = String.raw`[\p{L}\p{N}_]+(?:[:./+-][\p{L}\p{N}_]+)*`;
const MENTION = new RegExp(String.raw`^(|[^@]*\s)(-?)@(${KEY})([^@]*)$`, "u");
const NARRATIVE = new RegExp(String.raw`(?<![\p{L}\p{N}_./@-])@(${KEY})`, "uy");
const BRACKETS = /\[([^[\]`]{2,1000})\](?![({[])/y;

function readMention(text: string): Mention | undefined {
  const [, prefix = "", dash, key, suffix = ""] = MENTION.exec(text.replace(/\s+/g, " ").trim()) ?? [];
  return key ? { prefix, key, yearOnly: dash === "-", suffix } : undefined;
}

/** The citation that starts at `offset`, whether or not its keys exist. */
export function readCitation(text: string, offset: number): Citation | undefined {
  const narrative = text[offset] === "@";
  const pattern = narrative ? NARRATIVE : BRACKETS;
  pattern.lastIndex = offset;
  const inside = pattern.exec(text)?.[1];
  if (!inside) return undefined;
  const mentions = (narrative ? [`@${inside}`] : inside.split(";")).map(readMention);
  return mentions.every((mention) => mention !== undefined)
    ? { mentions, narrative, end: pattern.lastIndex }
    : undefined;
}
