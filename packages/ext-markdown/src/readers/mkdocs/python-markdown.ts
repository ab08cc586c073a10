const HEADING_WITH_NO_SPACE = /(?<=^|\n\n)(#{1,6})(?=\p{L})/gu;
const CONTENTS_MARK = /^\[TOC\][ \t]*$/gm;
const LINE_ABOVE_DEFINITION = /^([ \t]*)(?![\s[]).*\n(?=\1 {0,3}\[[^\]^\n][^\]\n]*\]: +\S+$)/gm;
const SPACED_LABEL = /\](?: |\n[ \t>]*)\[([^[\]^\n]+)\](?![:([])/g;
const LINK_THEN_NOTE = /(?<!\])\[([^[\]^]+)\](?=\[\^)/g;
const LONE_INLINE_TAG = /^([ \t]*<(?:small|span|a|b|i|em|strong|sup|sub)\b[^<>\n]*>)\n[ \t]*(?=[^\s<])/gm;
const SHIFTED_ITEM = /(?<=\n\n(?: {4}){0,10}) {1,3}(?=\d{1,9}\. )/g;
const END_OF_RAW_BLOCK = /^<\/(?:div|figure|table|details|section|p|ul|ol)>\n(?=\S)/gm;

const asLabel = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

/** Rewrites what Python-Markdown and CommonMark read differently. The code of `text` has been set aside. */
export function asCommonmark(text: string): string {
  const defined = new Set([...text.matchAll(/^[ \t>]*\[([^[\]\n]+)\]:/gm)].map(([, label = ""]) => asLabel(label)));
  return (
    text
      .replace(HEADING_WITH_NO_SPACE, "$1 ")
      // The layout draws the table of contents.
      .replace(CONTENTS_MARK, "")
      // In CommonMark, a link's definition cannot interrupt a paragraph.
      .replace(LINE_ABOVE_DEFINITION, "$&\n")
      // Nor may a space part a link's text from its label, or a note's mark follow a link that has no label.
      .replace(SPACED_LABEL, (whole, label: string) => (defined.has(asLabel(label)) ? `][${label}]` : whole))
      .replace(LINK_THEN_NOTE, (whole, label: string) => (defined.has(asLabel(label)) ? `${whole}[]` : whole))
      // What an item holds is indented by four, wherever its number stands.
      .replace(SHIFTED_ITEM, "")
      // Raw HTML ends with its closing tag there, and here only at a blank line.
      .replace(END_OF_RAW_BLOCK, "$&\n")
      // Alone on its line, any tag would open a block of raw HTML.
      .replace(LONE_INLINE_TAG, "$1 ")
  );
}
