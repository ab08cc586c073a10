import type { Article, Site, SiteFile } from "@kitchensink/core";
import { type FormerTemplate, TEMPLATE_TYPE } from "./former-template.ts";
import type { FormerFeed, FormerListing, FormerUrls } from "./former-urls.ts";
import { capitalised, type FormerTerm, termsListing } from "./terms.ts";

/** What the names in one generator's templates mean. */
export interface TemplateSubjects {
  /** For `posts`, a collection or a term; `undefined` for anything else. */
  articlesOf(subject: string): readonly Article[] | undefined;
  termsOf(subject: string): readonly FormerTerm[];
  postId?: FormerFeed["idOf"];
}

function templatesOf({ files }: Site): SiteFile<FormerTemplate>[] {
  return files.filter((file): file is SiteFile<FormerTemplate> => file.type === TEMPLATE_TYPE);
}

/** The feeds and listings that the site's own templates made. */
export function urlsOfTemplates(site: Site, subjects: TemplateSubjects): FormerUrls {
  const feeds: FormerFeed[] = [];
  const listings: FormerListing[] = [];
  for (const { source, data } of templatesOf(site)) {
    const { makes, path, subject, usesPostId } = data;
    const title = capitalised(data.title);
    const articles = subjects.articlesOf(subject);
    if ((makes === "atom" || makes === "rss" || makes === "json") && articles) {
      feeds.push({
        path,
        format: makes,
        articles,
        source,
        ...(usesPostId && subjects.postId && { idOf: subjects.postId }),
      });
    } else if (makes === "listing" && (articles || path === "/"))
      listings.push({ path, title, items: articles ?? [], source });
    else if (makes === "terms") {
      const terms = subjects.termsOf(subject).filter(({ now }) => now);
      listings.push({ ...termsListing(path, title, terms, site, ({ slug }) => slug), source });
    } else if (makes === "term-pages") {
      for (const { name, slug, articles: items, now } of subjects.termsOf("tags")) {
        listings.push({ path: `${path}${slug}/`, title: name, items, now, source });
      }
    }
  }
  return { feeds, listings };
}

/** Warns of each template for which nothing here stands in. */
export function reportUnusedTemplates(
  site: Site,
  generator: string,
  made: readonly (FormerFeed | FormerListing)[],
): void {
  const used = new Set(made.map(({ source }) => source));
  for (const { source, data } of templatesOf(site)) {
    if (used.has(source) || data.makes === "nothing" || data.makes === "term-pages") continue;
    const message = `${generator}'s templates are not run, so what this one made is missing`;
    const hint = "write a page in Markdown, or another file as a Mustache template";
    site.report({ severity: "warning", message, hint, location: { file: source }, grouped: true });
  }
}
