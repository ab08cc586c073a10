import { type Article, type Flow, isHtml, nameToSegment, url } from "@kitchensink/core";
import type { Link } from "./navigation/outline.ts";

interface Hashtag extends Link {
  readonly articles: Set<Article>;
}

/** The dialect links each `#hashtag` to a page, whatever the layout. `#Rust` and `#rust` share one. */
export class Hashtags {
  readonly #prefix: string;
  readonly #byName = new Map<string, Hashtag>();

  constructor(articles: readonly Article[], prefix: string) {
    this.#prefix = prefix;
    for (const article of articles) {
      for (const name of article.facts.hashtags) {
        const key = name.toLowerCase();
        const tag = this.#byName.get(key) ?? { title: `#${name}`, url: this.#urlOf(name), articles: new Set() };
        this.#byName.set(key, tag);
        tag.articles.add(article);
      }
    }
  }

  all(): Hashtag[] {
    return [...this.#byName.values()];
  }

  /** An article's flow, with each spelling linked to the one page. */
  relink({ flow, facts }: Article): Flow {
    const moved = facts.hashtags.flatMap((name) => {
      const [written, page] = [this.#urlOf(name), this.#byName.get(name.toLowerCase())?.url];
      return page && page !== written ? [[url(written), { url: url(page) }] as const] : [];
    });
    if (moved.length === 0) return flow;
    const references = Object.fromEntries(moved);
    return flow.map((item) => (isHtml(item) ? { ...item, references: { ...item.references, ...references } } : item));
  }

  #urlOf(name: string): string {
    return `${this.#prefix}hashtags/${nameToSegment(name)}.html`;
  }
}
