import { decodeHTML } from "entities/decode";
import {
  ANY_MARKUP,
  attributeOf,
  endOf,
  endOfElement,
  markupInside,
  nameOf,
  nextMarkup,
  opensElement,
  PLAIN_INLINE_TAG,
  RAW_TEXT_ELEMENTS,
} from "./html-markup.ts";

/** A heading and the text up to the next one, with a line for each block. */
export interface TextSection {
  /** 1 to 6; 0 for the text before the first heading. */
  level: number;
  id: string;
  heading: string;
  text: string;
}

const BODY = "data-pagefind-body";
const IGNORE = "data-pagefind-ignore";
const NEXT_BODY = /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea|title)\b[\s\S]*?(?:<\/\1|$)|data-pagefind-body/gi;
const EXTRA_SPACE = /[\t\r\n][\t\r\n ]*| [\t\r\n ]+/g;
const BLOCK_END = "\f";

type Role = "block" | "cell" | "heading" | "ignored";

const ELEMENTS: Readonly<Record<Role, string>> = {
  block: `address article aside blockquote br caption dd details div dl dt fieldset figcaption figure footer header hr li
    main ol option p pre section summary table tr ul`,
  cell: "td th",
  heading: "h1 h2 h3 h4 h5 h6",
  ignored: `nav form button svg noscript iframe annotation template ${RAW_TEXT_ELEMENTS.join(" ")}`,
};
const ROLES = new Map(
  Object.entries(ELEMENTS).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role])),
);

function plainText(html: string): string {
  const blocks = html.replace(PLAIN_INLINE_TAG, "").replace(EXTRA_SPACE, " ").split(BLOCK_END);
  const text = blocks
    .map((block) => block.trim())
    .filter(Boolean)
    .join("\n");
  return text.includes("&") ? decodeHTML(text).trim() : text;
}

/** Adds the content of a marked element, from `from` on, to `sections`. It gives the offset after the element. */
function readBody(html: string, bodyName: string, from: number, sections: TextSection[]): number {
  const pattern = markupInside(bodyName);
  let section = sections.at(-1) as TextSection;
  let field: "heading" | "text" = "text";
  let at = from;
  for (let open = 1; open > 0; ) {
    const markup = nextMarkup(pattern, html, at);
    section[field] += html.slice(at, markup?.index);
    if (!markup) return html.length;
    at = endOf(markup);
    const name = nameOf(markup);
    const role = ROLES.get(name);
    const opens = opensElement(markup, name);
    if (opens && (role === "ignored" || attributeOf(markup[0], IGNORE) !== undefined))
      at = endOfElement(html, name, at);
    else if (name === bodyName) open += Number(opens) - Number(markup[1] === "/");
    else if (role === "heading" && opens) {
      section = { level: Number(name[1]), id: attributeOf(markup[0], "id") ?? "", heading: "", text: "" };
      sections.push(section);
      field = "heading";
    } else if (role === "heading") field = "text";
    if (role === "block" && field === "text") section.text += BLOCK_END;
    else if (role === "block" || role === "cell") section[field] += " ";
  }
  section.text += BLOCK_END;
  return at;
}

/** The text of the elements that are marked `data-pagefind-body`, without what is marked `data-pagefind-ignore`. */
export function pageText(html: string): TextSection[] {
  if (!html.includes(BODY)) return [];
  const sections: TextSection[] = [{ level: 0, id: "", heading: "", text: "" }];
  NEXT_BODY.lastIndex = 0;
  for (let found = NEXT_BODY.exec(html); found; found = NEXT_BODY.exec(html)) {
    if (found[0].startsWith("<")) continue;
    const tag = nextMarkup(ANY_MARKUP, html, html.lastIndexOf("<", found.index));
    if (tag && endOf(tag) > found.index && attributeOf(tag[0], BODY) !== undefined) {
      const name = nameOf(tag);
      NEXT_BODY.lastIndex = opensElement(tag, name) ? readBody(html, name, endOf(tag), sections) : endOf(tag);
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
