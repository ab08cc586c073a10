// Every page of a site is read for search, so this finds tags without parsing their attributes.
import { scanTags } from "@kitchensink/core";

/** The markup itself, a slash for an end tag, and the name of a tag. Comments and declarations have no name. */
export type Markup = RegExpExecArray;

const AFTER_BRACKET = String.raw`!--[\s\S]*?(?:-->|$)|[!?][^>]*(?:>|$)|(\/?)([a-zA-Z][^\s/>]*)[^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*(?:>|$)`;
const INLINE_NAMES = ["span", "a", "code", "em", "strong"];
const BLOCK_NAMES = ["p", "li", "ul", "ol", "pre"];
const PLAIN_NAMES = new Set([...INLINE_NAMES, ...BLOCK_NAMES]);

/** Most tags are of a few kinds, and have no attribute that matters here. They need no closer look. */
const plainTag = (names: Iterable<string>): string => `/?(?:${[...names].join("|")})(?: (?:class|href)="[^"<>]*")*>`;

export const ANY_MARKUP: RegExp = new RegExp(`<(?:${AFTER_BRACKET})`, "g");
export const PLAIN_INLINE_TAG: RegExp = new RegExp(`<${plainTag(INLINE_NAMES)}`, "y");
export const PLAIN_BLOCK_TAG: RegExp = new RegExp(`<${plainTag(BLOCK_NAMES)}`, "y");
const OTHER_MARKUP = new RegExp(`<(?!${plainTag(PLAIN_NAMES)})(?:${AFTER_BRACKET})`, "g");
const MARKUP_HERE = new RegExp(ANY_MARKUP, "y");

const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
export const RAW_TEXT_ELEMENTS: readonly string[] = ["script", "style", "textarea", "title"];

/** Inside such an element, a plain tag may be the one that ends it. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAMES.has(name);
}

/** Where a match of a sticky pattern at `offset` ends; 0 where there is none. */
export function endOfMatchAt(pattern: RegExp, html: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(html) ? pattern.lastIndex : 0;
}

export function markupAt(html: string, offset: number): Markup | null {
  return nextMarkup(MARKUP_HERE, html, offset);
}

export function nextMarkup(pattern: RegExp, html: string, from: number): Markup | null {
  pattern.lastIndex = from;
  return pattern.exec(html);
}

export function endOf(markup: Markup): number {
  return markup.index + markup[0].length;
}

export function nameOf(markup: Markup): string {
  return markup[2]?.toLowerCase() ?? "";
}

/** Whether the markup is a start tag that has content after it. */
export function opensElement(markup: Markup, name: string): boolean {
  return markup[1] === "" && !markup[0].endsWith("/>") && !VOID_ELEMENTS.has(name);
}

/** The value of an attribute of a start tag, given as text. */
export function attributeOf(tag: string, name: string): string | undefined {
  if (!tag.includes(name)) return undefined;
  return scanTags(tag)[0]?.attributes.find((attribute) => attribute.name === name)?.value;
}

/** The offset after the end tag of the element whose content starts at `from`. */
export function endOfElement(html: string, name: string, from: number): number {
  if (RAW_TEXT_ELEMENTS.includes(name)) {
    const endTag = nextMarkup(new RegExp(`</${name}[^>]*>`, "gi"), html, from);
    return endTag ? endOf(endTag) : html.length;
  }
  const pattern = isPlainName(name) ? ANY_MARKUP : OTHER_MARKUP;
  let at = from;
  let open = 1;
  for (let markup = nextMarkup(pattern, html, at); markup; markup = nextMarkup(pattern, html, at)) {
    at = endOf(markup);
    const other = nameOf(markup);
    if (other === name && markup[1] && --open === 0) return at;
    if (!opensElement(markup, other)) continue;
    if (other === name) open++;
    else if (RAW_TEXT_ELEMENTS.includes(other)) at = endOfElement(html, other, at);
  }
  return html.length;
}
