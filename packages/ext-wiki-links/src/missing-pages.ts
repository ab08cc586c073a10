import {
  type Article,
  type Diagnostic,
  decodeText,
  type Location,
  nearest,
  parseReference,
  type Site,
} from "@kitchensink/core";

const isSymbolic = (href: string): boolean => typeof parseReference(href) !== "string";

function placeOf(page: string, { source }: Article, site: Site): Location {
  const { text } = decodeText(site.readFile(source) ?? new Uint8Array());
  const offset = text.indexOf(`[[${page}`);
  if (offset < 0) return { file: source };
  const lines = text.slice(0, offset).split("\n");
  return { file: source, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, length: page.length + 2 };
}

/** A notice, not a warning: a garden of notes links to those that are still to be written. */
export function missingPages(site: Site): Diagnostic[] {
  const findings: Diagnostic[] = [];
  let titles: string[] | undefined;
  for (const article of site.articles) {
    const { linkUrls, images } = article.facts;
    // An editor asks this of every article at each keystroke, and most have no such link.
    if (!linkUrls.some(isSymbolic) && !images.some(({ url }) => isSymbolic(url))) continue;
    for (const href of new Set([...linkUrls, ...images.map(({ url }) => url)])) {
      const reference = parseReference(href);
      if (typeof reference === "string" || !("page" in reference) || site.find(reference, article)) continue;
      titles ??= site.all.map(({ title }) => title);
      const meant = nearest(reference.page, titles);
      const hint = meant ? `did you mean "${meant}"?` : "name a published page by its file or its title";
      const location = placeOf(reference.page, article, site);
      const message = `no page is named "${reference.page}"`;
      findings.push({ severity: "notice", message, hint, location, grouped: true });
    }
  }
  return findings;
}
