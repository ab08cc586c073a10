/** About as much as search engines and link previews show. */
const LONGEST = 160;

/** A summary's text as a page's description: a long one is cut at a word, or anywhere in a script with no spaces. */
export function shortDescription(text: string): string {
  if (text.length <= LONGEST) return text;
  const space = text.lastIndexOf(" ", LONGEST - 1);
  const start = text.slice(0, space > LONGEST * 0.75 ? space : LONGEST - 1);
  return `${start.replace(/[\s,;:.\ud800-\udbff]+$/, "")}…`;
}
