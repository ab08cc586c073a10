import { decodeHTMLAttribute } from "entities/decode";

/** An attribute of a tag that `scanTags` found, with its offsets in the markup. */
export interface HtmlAttribute {
  /** In lower case. */
  readonly name: string;
  /** With its character references decoded. */
  readonly value: string;
  /** The whole attribute, from its name to its closing quote. */
  readonly start: number;
  readonly end: number;
}

/** A start tag that `scanTags` found, with its offsets in the markup. */
export interface HtmlTag {
  /** In lower case. */
  readonly name: string;
  /** From `<` to just after `>`. */
  readonly start: number;
  readonly end: number;
  readonly attributes: readonly HtmlAttribute[];
}

/** A start tag, an end tag (named `/p`) or a comment or declaration (named `!`). */
type MarkupVisitor = (markup: HtmlTag) => void;

const TAG_NAME = /\/?[a-zA-Z][^\t\n\f\r />]*/y;
const ATTRIBUTE =
  /([\t\n\f\r /]*)(?:([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?)?/y;

/** Elements whose content holds no tags. */
export const RAW_TEXT_ELEMENTS = ["script", "style", "textarea", "title", "xmp", "iframe", "noembed", "noframes"];

const RAW_TEXT_ENDS = new Map(RAW_TEXT_ELEMENTS.map((name) => [name, new RegExp(`</${name}[\\t\\n\\f\\r />]`, "gi")]));

/** A comment, which `<!-->` ends at once; or a declaration, or a malformed end tag, which the first `>` ends. */
const COMMENT = /<!--(?:-?>|.*?(?:--!?>|$))|<[!?/][^>]*>?/sy;

/** The start tags of a page or a fragment, as a browser finds them: none in a comment, a script or a style. */
export function scanTags(html: string): HtmlTag[] {
  const tags: HtmlTag[] = [];
  visitMarkup(html, (tag) => {
    if (tag.name !== "!" && tag.name[0] !== "/") tags.push(tag);
  });
  return tags;
}

/** `openers` finds each `<` that is worth reading. What it steps over must hold no `<` and start no raw text. */
export function visitMarkup(html: string, visit: MarkupVisitor, openers: RegExp = /</g): void {
  const nextOpener = (from: number): number => {
    openers.lastIndex = from;
    return openers.test(html) ? openers.lastIndex - 1 : -1;
  };
  for (let at = nextOpener(0); at >= 0; at = nextOpener(at)) {
    const markup = readTag(html, at) ?? readComment(html, at);
    if (!markup) {
      at++;
      continue;
    }
    visit(markup);
    at = endOfRawText(html, markup);
  }
}

/** Where tags may start again after this one: at once, unless it opens raw text. */
function endOfRawText(html: string, { name, end }: HtmlTag): number {
  const closer = RAW_TEXT_ENDS.get(name);
  if (!closer) return end;
  closer.lastIndex = end;
  // Only inside SVG does `<script/>` close itself, but nobody writes it elsewhere and means the rest as script.
  return closer.exec(html)?.index ?? (html[end - 2] === "/" ? end : html.length);
}

/** The content of the `<style>`, `<script>` or other element of raw text that this tag opens. */
export function rawTextOf(html: string, tag: HtmlTag): string {
  return html.slice(tag.end, endOfRawText(html, tag));
}

function readTag(html: string, start: number): HtmlTag | undefined {
  TAG_NAME.lastIndex = start + 1;
  if (!TAG_NAME.test(html)) return undefined;
  let at = TAG_NAME.lastIndex;
  const name = html.slice(start + 1, at).toLowerCase();
  const attributes: HtmlAttribute[] = [];
  while (at < html.length && html[at] !== ">") {
    ATTRIBUTE.lastIndex = at;
    const found = ATTRIBUTE.exec(html);
    const end = ATTRIBUTE.lastIndex;
    if (found?.[2]) {
      const written = found[3] ?? found[4] ?? found[5] ?? "";
      const value = written.includes("&") ? decodeHTMLAttribute(written) : written;
      const attribute = { name: found[2].toLowerCase(), value, start: at + (found[1]?.length ?? 0), end };
      // A browser keeps the first of two with one name.
      if (!attributes.some((earlier) => earlier.name === attribute.name)) attributes.push(attribute);
    }
    at = end;
  }
  // A browser drops a tag that the file cuts short.
  return at < html.length ? { name, start, end: at + 1, attributes } : { name: "!", start, end: at, attributes: [] };
}

function readComment(html: string, start: number): HtmlTag | undefined {
  COMMENT.lastIndex = start;
  return COMMENT.test(html) ? { name: "!", start, end: COMMENT.lastIndex, attributes: [] } : undefined;
}
