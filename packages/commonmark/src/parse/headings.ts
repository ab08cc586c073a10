import { headingId, type PageContext } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { splitTrailingAttributes } from "./attributes.ts";
import { tokenText } from "./plain-text.ts";

export interface HeadingTokens {
  readonly opener: Token;
  readonly inline: Token;
}

export function headingsIn(tokens: readonly Token[]): HeadingTokens[] {
  const headings: HeadingTokens[] = [];
  let opener: Token | undefined;
  for (const token of tokens) {
    if (opener) headings.push({ opener, inline: token });
    opener = token.type === "heading_open" ? token : undefined;
  }
  return headings;
}

/** Moves `{#id .class}` from the end of each heading's text to its element. */
export function takeAttributes(tokens: readonly Token[]): void {
  for (const { opener, inline } of headingsIn(tokens)) {
    const { text, attributes } = splitTrailingAttributes(inline.content);
    inline.content = text;
    if (attributes) opener.attrs = attributes;
  }
}

function wantedId({ opener, inline }: HeadingTokens): string {
  const written = opener.attrGet("id");
  if (written !== null) return String(written);
  const pieces = inline.children?.map((token) => (token.type === "emoji" ? token.info : tokenText(token)));
  return headingId(pieces?.join("") || inline.content);
}

/** The ids of one page's headings. A reference may need one before the heading's own section is parsed. */
class HeadingIds {
  readonly #page: PageContext;
  /** By a heading's text as written, the id of the first such heading. */
  readonly #first = new Map<string, string>();
  readonly #promised = new Set<string>();

  constructor(page: PageContext) {
    this.#page = page;
  }

  assign(heading: HeadingTokens): string {
    const text = heading.inline.content;
    const first = this.#first.get(text);
    if (first !== undefined && this.#promised.delete(text)) return first;
    const id = this.#page.uniqueId(wantedId(heading));
    if (first === undefined) this.#first.set(text, id);
    return id;
  }

  /** The id that a heading of another section has, or will have. */
  promise(heading: HeadingTokens): string {
    const known = this.#first.get(heading.inline.content);
    if (known !== undefined) return known;
    const id = this.assign(heading);
    this.#promised.add(heading.inline.content);
    return id;
  }
}

export function idsOf(page: PageContext): HeadingIds {
  return page.memo(HeadingIds, () => new HeadingIds(page));
}
