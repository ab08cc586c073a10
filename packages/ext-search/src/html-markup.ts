// Every page of a site is read for search, so this finds tags without parsing their attributes.
import { scanTags } from "@kitchensink/core";

/** The markup itself, a slash for an end tag, and the name of a tag. Comments and declarations have no name. */
export type Markup = RegExpExecArray;

const AFTER_BRACKET = String.raw`!--[\s\S]*?(?:-->|$)|[!?][^>]*(?:>|$)|(\/?)([a-zA-Z][^\s/>]*)[^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*(?:>|$)`;
const PLAIN_INLINE_NAMES = ["span", "a", "code", "em", "strong"];
const PLAIN_INLINE = `/?(?:${PLAIN_INLINE_NAMES.join("|")})(?: (?:class|href)="[^"<>]*")*>`;

export const ANY_MARKUP: RegExp = new RegExp(`<(?:${AFTER_BRACKET})`, "g");
/** Most tags only style or link some words. One replacement removes them all, far sooner than a visit to each. */
export const PLAIN_INLINE_TAG: RegExp = new RegExp(`<${PLAIN_INLINE}`, "g");
const OTHER_MARKUP = new RegExp(`<(?!${PLAIN_INLINE})(?:${AFTER_BRACKET})`, "g");

const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
export const RAW_TEXT_ELEMENTS: readonly string[] = ["script", "style", "textarea", "title"];

/** What finds the markup inside an element: all but the plain inline tags, unless one of those may end it. */
export function markupInside(name: string): RegExp {
  return PLAIN_INLINE_NAMES.includes(name) ? ANY_MARKUP : OTHER_MARKUP;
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
  const pattern = markupInside(name);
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
