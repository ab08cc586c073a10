import { type Heading, headingId, type TextRange } from "@kitchensink/core";
import type { Article, PlacedHeading, Project } from "../article/article.ts";

/** The headings of a source's page, with the ids that it got when it last loaded. */
export function headingsOf({ site }: Project, source: string): readonly Heading[] {
  return site.view(source)?.site?.articles.find((article) => article.source === source)?.facts.headings ?? [];
}

/** The written headings of an article with their ids. The page and the text have them in the same order. */
export function anchorsOf(article: Article): (PlacedHeading & { readonly id: string })[] {
  const waiting = [...headingsOf(article.project, article.view.source)];
  return article.parts
    .flatMap((part) => article.headingsIn(part))
    .map((written) => {
      const plainId = headingId(written.text);
      const index = waiting.findIndex(({ text }) => headingId(text) === plainId);
      return { ...written, id: index < 0 ? plainId : (waiting.splice(index, 1)[0]?.id ?? plainId) };
    });
}

/** Where an article has the heading, or else spells out the id, that an anchor names. */
export function placeOfAnchor(article: Article, anchor: string): TextRange | undefined {
  const heading = anchorsOf(article).find(({ id }) => id === anchor);
  if (heading) return heading;
  const spelling = [`{#${anchor}`, `id="${anchor}"`].find((written) => article.file.text.includes(written));
  const start = spelling === undefined ? -1 : article.file.text.indexOf(spelling);
  return spelling === undefined ? undefined : { start, end: start + spelling.length };
}
