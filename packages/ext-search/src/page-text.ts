import {
  ANY_MARKUP,
  attributeOf,
  endOf,
  endOfElement,
  endOfMatchAt,
  isPlainName,
  markupAt,
  nameOf,
  nextMarkup,
  opensElement,
  PLAIN_BLOCK_TAG,
  PLAIN_INLINE_TAG,
  RAW_TEXT_ELEMENTS,
} from "./html-markup.ts";
import { TextCollector } from "./text-collector.ts";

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

const collector = new TextCollector();

/** Reads the marked elements of one page into sections. */
class SectionReader {
  readonly #html: string;
  readonly #sections: TextSection[] = [{ level: 0, id: "", heading: "", text: "" }];
  /** The field of the last section that text now goes to. */
  #field: "heading" | "text" = "text";

  constructor(html: string) {
    this.#html = html;
    collector.startPage(html);
  }

  /** Reads the content of a marked element, from `from` on, and gives the offset after the element. */
  readBody(bodyName: string, from: number): number {
    const html = this.#html;
    let at = from;
    for (let open = 1; open > 0; ) {
      at = isPlainName(bodyName) ? collector.addUpToTag(at) : this.#readPlain(at);
      if (at >= html.length) break;
      const markup = markupAt(html, at);
      at = markup ? endOf(markup) : at + 1;
      if (!markup) {
        collector.addLessThan();
        continue;
      }
      const name = nameOf(markup);
      const role = ROLES.get(name);
      const opens = opensElement(markup, name);
      if (opens && (role === "ignored" || attributeOf(markup[0], IGNORE) !== undefined))
        at = endOfElement(html, name, at);
      else if (name === bodyName) open += Number(opens) - Number(markup[1] === "/");
      else if (role === "heading" && opens) this.#startSection(Number(name[1]), attributeOf(markup[0], "id") ?? "");
      else if (role === "heading") this.#endHeading();
      if (role === "block") this.#endBlock();
      else if (role === "cell") collector.endWord();
    }
    this.#endHeading();
    this.#endBlock();
    return at;
  }

  finish(): TextSection[] {
    this.#keepText();
    return this.#sections.filter(({ heading, text }) => heading || text);
  }

  /** Reads on through text and plain tags, which most of a page is, and gives the offset of any other `<`. */
  #readPlain(from: number): number {
    for (let at = from; ; ) {
      const tagStart = collector.addUpToTag(at);
      at = endOfMatchAt(PLAIN_INLINE_TAG, this.#html, tagStart);
      if (at > 0) continue;
      at = endOfMatchAt(PLAIN_BLOCK_TAG, this.#html, tagStart);
      if (at === 0) return tagStart;
      this.#endBlock();
    }
  }

  #startSection(level: number, id: string): void {
    this.#keepText();
    this.#sections.push({ level, id, heading: "", text: "" });
    this.#field = "heading";
  }

  #endHeading(): void {
    if (this.#field === "heading") this.#keepText();
    this.#field = "text";
  }

  #endBlock(): void {
    if (this.#field === "text") collector.endLine();
    else collector.endWord();
  }

  #keepText(): void {
    (this.#sections.at(-1) as TextSection)[this.#field] = collector.take();
  }
}

/** The text of the elements that are marked `data-pagefind-body`, without what is marked `data-pagefind-ignore`. */
export function pageText(html: string): TextSection[] {
  if (!html.includes(BODY)) return [];
  const reader = new SectionReader(html);
  NEXT_BODY.lastIndex = 0;
  for (let found = NEXT_BODY.exec(html); found; found = NEXT_BODY.exec(html)) {
    if (found[0].startsWith("<")) continue;
    const tag = nextMarkup(ANY_MARKUP, html, html.lastIndexOf("<", found.index));
    if (tag && endOf(tag) > found.index && attributeOf(tag[0], BODY) !== undefined) {
      const name = nameOf(tag);
      NEXT_BODY.lastIndex = opensElement(tag, name) ? reader.readBody(name, endOf(tag)) : endOf(tag);
      continue;
    }
    // The name stood in text, or in the value of an attribute.
    const nextTag = html.indexOf("<", found.index);
    NEXT_BODY.lastIndex = nextTag < 0 ? html.length : nextTag;
  }
  return reader.finish();
}
