import { url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { ArticleView } from "./view.ts";

/** For each series that an article is in, the parts in order. */
export function SeriesParts({ terms = [], page }: ArticleView): VNode[] {
  return terms.flatMap(({ title, name, url: seriesUrl, parts }) => {
    if (!parts) return [];
    return (
      <nav class="series-parts" aria-label={`${title}: ${name}`} data-pagefind-ignore>
        <p>
          <small>{title}</small> <a href={url(seriesUrl)}>{name}</a>
        </p>
        <ol start={parts.first}>
          {parts.links.map((part) => (
            <li>
              <a href={url(part.url)} aria-current={part.url === page.url ? "page" : undefined}>
                {part.title}
              </a>
            </li>
          ))}
        </ol>
      </nav>
    );
  });
}

export function RelatedPosts({ related = [], page }: ArticleView): VNode | null {
  if (related.length === 0) return null;
  const title = word("related", page.lang);
  return (
    <nav class="related-posts" aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {related.map((post) => (
          <li>
            <a href={url(post.url)}>{post.title}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
