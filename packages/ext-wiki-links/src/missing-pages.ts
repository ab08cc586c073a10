import {
  type Article,
  type Diagnostic,
  decodeText,
  type Facts,
  type Location,
  nearest,
  parseReference,
  type Site,
  type SymbolicReference,
} from "@kitchensink/core";

type PageReference = Extract<SymbolicReference, { readonly page: string }>;

function isPageReference(reference: SymbolicReference): reference is PageReference {
  return typeof reference !== "string" && "page" in reference;
}

/** An editor asks of every article at each keystroke, and only the edited one has new facts. */
const pagesByFacts = new WeakMap<Facts, readonly PageReference[]>();

function pagesNamedIn(facts: Facts): readonly PageReference[] {
  const known = pagesByFacts.get(facts);
  if (known) return known;
  const hrefs = [...facts.linkUrls, ...facts.images.map(({ url }) => url)];
  const symbolic = new Set(hrefs.filter((href) => parseReference(href) !== href));
  const pages = [...symbolic].map(parseReference).filter(isPageReference);
  pagesByFacts.set(facts, pages);
  return pages;
}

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
    for (const reference of pagesNamedIn(article.facts)) {
      if (site.find(reference, article)) continue;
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
