// Every page passes through here, so it reads the HTML once, and parses attributes only where they can matter.
import { scanTags } from "@kitchensink/core";
import { decodeHTML } from "entities/decode";

/** A heading and the text up to the next one, with a line for each block. */
export interface TextSection {
  /** 1 to 6; 0 for the text before the first heading. */
  readonly level: number;
  readonly id: string;
  readonly heading: string;
  readonly text: string;
}

const BODY = "data-pagefind-body";
const IGNORE = "data-pagefind-ignore";
const NEXT_BODY = /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea|title)\b[\s\S]*?(?:<\/\1|$)|data-pagefind-body/gi;
const MARKUP =
  /<(?:!--[\s\S]*?(?:-->|$)|[!?][^>]*(?:>|$)|(\/?)([a-zA-Z][^\s/>]*)[^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*(?:>|$))/g;
const EXTRA_SPACE = /[\t\r\n][\t\r\n ]*| [\t\r\n ]+/g;
const BLOCK_END = "\f";

type Role = "block" | "cell" | "heading" | "ignored" | "raw";

const ELEMENTS: Readonly<Record<Role, string>> = {
  block: `address article aside blockquote br caption dd details div dl dt fieldset figcaption figure footer header hr li
    main ol option p pre section summary table tr ul`,
  cell: "td th",
  heading: "h1 h2 h3 h4 h5 h6",
  ignored: "nav form button svg noscript iframe annotation template",
  raw: "script style textarea title",
};
const ROLES = new Map(
  Object.entries(ELEMENTS).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role])),
);
const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));

/** The value of an attribute of a start tag, given as text. */
export function attributeOf(tag: string, name: string): string | undefined {
  if (!tag.includes(name)) return undefined;
  return scanTags(tag)[0]?.attributes.find((attribute) => attribute.name === name)?.value;
}

function nextMarkup(html: string, from: number): RegExpExecArray | null {
  MARKUP.lastIndex = from;
  return MARKUP.exec(html);
}

const isEmptyElement = (tag: string, name: string): boolean => tag.endsWith("/>") || VOID_ELEMENTS.has(name);

/** The offset after the end tag of the element whose content starts at `from`. */
function endOfElement(html: string, name: string, from: number): number {
  if (ROLES.get(name) === "raw") {
    const endTag = new RegExp(`</${name}[^>]*>`, "gi");
    endTag.lastIndex = from;
    return endTag.test(html) ? endTag.lastIndex : html.length;
  }
  let [at, open] = [from, 1];
  for (let found = nextMarkup(html, at); found; found = nextMarkup(html, at)) {
    at = MARKUP.lastIndex;
    const other = found[2]?.toLowerCase() ?? "";
    if (other === name && found[1] && --open === 0) return at;
    if (found[1] || isEmptyElement(found[0], other)) continue;
    if (other === name) open++;
    else if (ROLES.get(other) === "raw") at = endOfElement(html, other, at);
  }
  return html.length;
}

function plainText(html: string): string {
  const lines = html.split(BLOCK_END).map((block) => block.trim());
  const text = lines.filter(Boolean).join(BLOCK_END).replace(EXTRA_SPACE, " ").replaceAll(BLOCK_END, "\n");
  return (text.includes("&") ? decodeHTML(text) : text).trim();
}

/** Adds the content of a marked element, from `from` on, to `sections`. It gives the offset after the element. */
function readBody(html: string, bodyName: string, from: number, sections: Mutable<TextSection>[]): number {
  let section = sections.at(-1) as Mutable<TextSection>;
  let isInHeading = false;
  let [at, open] = [from, 1];
  while (open > 0 && at < html.length) {
    const found = nextMarkup(html, at);
    const text = html.slice(at, found?.index);
    if (isInHeading) section.heading += text;
    else section.text += text;
    if (!found) return html.length;
    at = MARKUP.lastIndex;
    const tag = found[0];
    const name = found[2]?.toLowerCase() ?? "";
    const role = ROLES.get(name);
    const opens = !found[1] && !isEmptyElement(tag, name);
    if (opens && (role === "ignored" || role === "raw" || attributeOf(tag, IGNORE) !== undefined)) {
      at = endOfElement(html, name, at);
    } else if (name === bodyName) open += opens ? 1 : -Number(found[1] === "/");
    else if (role === "heading") {
      isInHeading = opens;
      if (opens) section = { level: Number(name[1]), id: attributeOf(tag, "id") ?? "", heading: "", text: "" };
      if (opens) sections.push(section);
    }
    if (role !== "block" && role !== "cell") continue;
    if (isInHeading) section.heading += " ";
    else section.text += role === "block" ? BLOCK_END : " ";
  }
  section.text += BLOCK_END;
  return at;
}

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** The text of the elements that are marked `data-pagefind-body`, without what is marked `data-pagefind-ignore`. */
export function pageText(html: string): TextSection[] {
  if (!html.includes(BODY)) return [];
  const sections: Mutable<TextSection>[] = [{ level: 0, id: "", heading: "", text: "" }];
  NEXT_BODY.lastIndex = 0;
  for (let found = NEXT_BODY.exec(html); found; found = NEXT_BODY.exec(html)) {
    if (found[0].startsWith("<")) continue;
    const tag = nextMarkup(html, html.lastIndexOf("<", found.index));
    const [end, name] = [MARKUP.lastIndex, tag?.[2]?.toLowerCase()];
    if (tag && name && end > found.index && attributeOf(tag[0], BODY) !== undefined) {
      NEXT_BODY.lastIndex = isEmptyElement(tag[0], name) ? end : readBody(html, name, end, sections);
      continue;
    }
    // The name stood in text, or in the value of an attribute.
    const nextTag = html.indexOf("<", found.index);
    NEXT_BODY.lastIndex = nextTag < 0 ? html.length : nextTag;
  }
  return sections
    .map(({ level, id, heading, text }) => ({ level, id, heading: plainText(heading), text: plainText(text) }))
    .filter(({ heading, text }) => heading || text);
}
