const PARAGRAPH = /<p>(.*?)<\/p>/gs;
const IMAGE = String.raw`(?:<picture>(?:<source [^>]*>)*<img [^>]*><\/picture>|<img [^>]*>)`;
const TILE = String.raw`(?:<a [^>]*>${IMAGE}<\/a>|${IMAGE})`;
const TILES = String.raw`${TILE}(?:\s|<br ?\/?>|${TILE})*`;
/** Images that start or end a line. One in the middle of a line is part of its sentence. */
const TILES_AT_AN_EDGE = new RegExp(`(^${TILES}|${TILES}$)`, "m");

function isBalanced(html: string): boolean {
  return html.match(/<(?!br|img|source|wbr|input)[a-z]/gi)?.length === html.match(/<\//g)?.length;
}

/** Divides each paragraph of a gallery into paragraphs of text and paragraphs of images, which get the class `tiles`. */
export function withTiles(html: string): string {
  return html.replace(PARAGRAPH, (paragraph, inside: string) => {
    // The images are at the odd places.
    const parts = inside.split(TILES_AT_AN_EDGE);
    if (parts.length === 1 || !parts.every(isBalanced)) return paragraph;
    const paragraphs = parts.map((part, index) => {
      const content = part.replace(/^(?:\s|<br ?\/?>)+|<br ?\/?>\s*$/g, "").trim();
      return content && `<p${index % 2 ? ' class="tiles"' : ""}>${content}</p>`;
    });
    return paragraphs.join("");
  });
}
