import {
  type Article,
  type Diagnostic,
  decodeText,
  type Location,
  nearest,
  parseReference,
  type Site,
} from "@kitchensink/core";

function placeOf(page: string, { source }: Article, site: Site): Location {
  const { text } = decodeText(site.readFile(source) ?? new Uint8Array());
  const offset = text.indexOf(`[[${page}`);
  if (offset < 0) return { file: source };
  const lines = text.slice(0, offset).split("\n");
  return { file: source, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, length: page.length + 2 };
}

/** A notice, not a warning: a garden of notes links to those that are still to be written. */
export function missingPages(site: Site): Diagnostic[] {
  const titles = site.all.map(({ title }) => title);
  return site.articles.flatMap((article) =>
    [...new Set([...article.facts.linkUrls, ...article.facts.images.map(({ url }) => url)])].flatMap(
      (href): Diagnostic[] => {
        const reference = parseReference(href);
        if (typeof reference === "string" || !("page" in reference) || site.find(reference, article)) return [];
        const meant = nearest(reference.page, titles);
        const hint = meant ? `did you mean "${meant}"?` : "name a published page by its file or its title";
        const location = placeOf(reference.page, article, site);
        return [{ severity: "notice", message: `no page is named "${reference.page}"`, hint, location, grouped: true }];
      },
    ),
  );
}
