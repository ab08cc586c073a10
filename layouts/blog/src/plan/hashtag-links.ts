import { type FlowItem, isHtml, type Reference, url } from "@kitchensink/core";
import type { BlogArticle } from "./blog.ts";
import { groupArticles, groupPath } from "./groups.ts";

/** Prose links `#Rust` and `#rust` each by its own spelling. This leads both to the one page that they share. */
export function withHashtagLinks(articles: readonly BlogArticle[], prefix: string): readonly BlogArticle[] {
  const moved = new Map<string, [from: string, to: Reference]>();
  for (const [name, group] of groupArticles("hashtag", prefix, articles).bySpelling) {
    if (name !== group.name)
      moved.set(name, [url(`${groupPath("hashtag", prefix, name)}.html`), { url: url(group.url) }]);
  }
  if (moved.size === 0) return articles;

  return articles.map((article) => {
    const links = article.facts.hashtags.map((name) => moved.get(name)).filter((link) => link !== undefined);
    if (links.length === 0) return article;
    const relink = <Item extends FlowItem>(item: Item): Item =>
      isHtml(item) ? { ...item, references: { ...item.references, ...Object.fromEntries(links) } } : item;
    const summary = article.summary && { ...article.summary, html: relink(article.summary.html) };
    return { ...article, summary, flow: article.flow.map(relink) };
  });
}
