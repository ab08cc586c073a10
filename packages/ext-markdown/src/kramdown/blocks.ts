const BLOCK_TAGS =
  "article|aside|blockquote|center|details|div|dl|fieldset|figure|footer|form|header|main|nav|ol|p|section|svg|table|ul|video";
const PIECE = new RegExp(
  [
    String.raw`^[ \t>]*(?<fence>\x60{3,}|~{3,})[^\x60\n]*\n[\s\S]*?(?:^[ \t>]*\k<fence>|(?![\s\S]))|\x60[^\x60\n]*\x60`,
    String.raw`(?<comment>\{::comment\}[\s\S]*?(?:\{:/(?:comment)?\}|(?![\s\S]))|\{::options[^}\n]*\}|^ {0,3}\*\[[^\]\n]+\]:.*|^\^$)`,
    String.raw`(?<bare>\{::nomarkdown[^}\n]*\}|\{:/(?:nomarkdown)?\})`,
    `^ {0,3}<(?<tag>${BLOCK_TAGS})(?=[\\s>])[^>]*>`,
  ].join("|"),
  "gim",
);
const HOLDS_MARKDOWN = /\smarkdown=["']?(?:1|block|span)|^[ \t]*(?:```|~~~)/m;
const MARKDOWN_INSIDE = /(<(\w+)\b[^<>]*?)\smarkdown=["']?(?:1|block)["']?([^<>]*>)[ \t]*\n/g;

/** For the start of each element that is closed, where it ends. One pass keeps many open tags from taking long. */
function elementEnds(text: string): Map<number, number> {
  const open = new Map<string, number[]>();
  const ends = new Map<number, number>();
  for (const { 0: tag, 1: slash, 2: name = "", index } of text.matchAll(
    new RegExp(`<(/?)(${BLOCK_TAGS})(?=[\\s>])[^<>]*>`, "gi"),
  )) {
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (!slash) starts.push(index);
    else if (starts.length > 0) ends.set(starts.pop() as number, index + tag.length);
  }
  return ends;
}

function asOneBlock(element: string): string {
  if (HOLDS_MARKDOWN.test(element)) {
    const opened = element.replace(MARKDOWN_INSIDE, "$1$3\n\n");
    return opened === element ? element : opened.replace(/\n[ \t]*(<\/\w+>)$/, "\n\n$1");
  }
  // A blank line would end the block. In `pre` it must stay, so a comment stands in it.
  return element.replace(/<pre[\s>][\s\S]*?<\/pre>|\n[ \t]*(?=\n)/gi, (found) =>
    found.startsWith("<") ? found.replace(/\n([ \t]*)(?=\n)/g, "\n$1<!---->") : "",
  );
}

/**
 * Rewrites the blocks that Kramdown reads otherwise than CommonMark does. An HTML element runs to its end tag, over
 * blank and indented lines, and text may follow on the next line. Comments and the definitions of abbreviations go.
 */
export function fromKramdown(text: string, parsesHtmlBlocks: boolean): string {
  if (!/^ {0,3}(?:<\w|\*\[)|\{::|^\^$/m.test(text)) return text;
  const ends = elementEnds(text);
  let result = "";
  let copied = 0;
  PIECE.lastIndex = 0;
  for (let found = PIECE.exec(text); found; found = PIECE.exec(text)) {
    const { 0: piece, groups = {}, index } = found;
    const end = groups.tag && !parsesHtmlBlocks ? ends.get(index + piece.indexOf("<")) : undefined;
    if (end === undefined && !groups.comment && !groups.bare) continue;
    result +=
      text.slice(copied, index) + (end === undefined ? piece.replace(/.+/g, "") : asOneBlock(text.slice(index, end)));
    copied = PIECE.lastIndex = end ?? index + piece.length;
    if (end !== undefined && /^[ \t]*\n[ \t]*\S/.test(text.slice(end, end + 80))) result += "\n";
  }
  return result + text.slice(copied);
}
