import { defineCommonmarkRule, type Token } from "@kitchensink/commonmark";
import { escapeHtml, type PageContext } from "@kitchensink/core";

type HeadingIds = (texts: readonly string[]) => string[];

/** The key under which a page that is loading keeps its former generator's way of naming headings. */
export const FORMER_IDS: symbol = Symbol("former heading ids");

const formerIdsOf = (page: PageContext): HeadingIds | undefined =>
  page.memo<HeadingIds | undefined>(FORMER_IDS, () => undefined);

/** For each heading, its former id, where that is not its id now and no other element has it. */
export function otherAnchors(texts: readonly string[], ids: readonly string[], page: PageContext): string[][] {
  const former = formerIdsOf(page)?.(texts) ?? [];
  return former.map((id) => (id && !ids.includes(id) && page.uniqueId(id) === id ? [id] : []));
}

function textOf({ type, content, markup }: Token): string {
  if (type === "emoji") return markup;
  return type === "image" || type === "html_inline" ? "" : content;
}

/** Keeps links to a moved page's headings working, where its generator gave them other ids than we do. */
export const formerAnchors = defineCommonmarkRule({
  name: "former-anchors",
  when: (_, { plain, inline }) => plain === true && !inline,
  transform(tokens, { page }) {
    if (!formerIdsOf(page)) return;
    const headings = tokens.flatMap((token, index) =>
      token.type === "heading_open"
        ? { id: String(token.attrGet("id")), words: tokens[index + 1]?.children ?? [] }
        : [],
    );
    const texts = headings.map(({ words }) => words.map(textOf).join(""));
    const ids = headings.map(({ id }) => id);
    for (const [index, [id]] of otherAnchors(texts, ids, page).entries()) {
      const words = headings[index]?.words;
      if (!id || !words?.[0]) continue;
      const anchor: Token = new (words[0].constructor as new (...kind: unknown[]) => Token)("html_inline", "", 0);
      words.unshift(Object.assign(anchor, { content: `<span id="${escapeHtml(id)}"></span>` }));
    }
  },
});
