/** One block at the left margin. Only as much of CommonMark as it takes to step over what is not running text. */
export const BLOCK = new RegExp(
  [
    String.raw` {0,3}(?<fence>\x60{3,}|~{3,})[^\x60\n]*\n[\s\S]*?(?:^ {0,3}\k<fence>.*$|(?![\s\S]))`,
    String.raw` {0,3}<!--[\s\S]*?(?:-->|(?![\s\S]))`,
    String.raw` {0,3}<(?<raw>script|style|pre)\b[\s\S]*?(?:</\k<raw>>|(?![\s\S]))`,
    String.raw` {0,3}(?<hashes>#{1,6})[ \t](?<atx>.*)`,
    String.raw` {0,3}(?<setext>[^\s<>*|-].*)\n {0,3}(?<underline>=+|-+)[ \t]*$`,
    String.raw`(?<lines>[ \t]*\S.*(?:\n(?! {0,3}(?:#{1,6}\s|[\x60~]{3}|[-*+] |>|<!--|::))[ \t]*\S.*)*)`,
  ]
    .map((block) => `^${block}`)
    .join("|"),
  "gm",
);

export const NOT_RUNNING_TEXT =
  /^(?: {4}|\t)|^\s*(?:[-*+] |\d+[.)] |[>|]|::|(?:!!!|\?\?\?\+?|===\+?) |\$\$|[-*_= ]{3,}(?:\n|$)|\[[^\]]+\]:|\[?!\[|\{[{%:]|<(?!(?:a|em|i|b|strong|code|span|abbr)\b|https?:))|\n *:?-+:? *\|/;

export function withoutNotes(text: string): string {
  return text.replace(/\[\^[^\s[\]]+\]/g, "");
}
