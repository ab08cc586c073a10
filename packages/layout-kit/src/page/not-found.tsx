import { type Article, type ProductionRule, type Target, url } from "@kitchensink/core";
import type { VNode } from "preact";
import { word } from "../language/words.ts";

/** The content of the 404 page, its heading included. */
export function NotFound({ home }: { readonly home: string }): VNode {
  return (
    <div class="not-found">
      <h1>{word("notFound")}</h1>
      <p>{word("notFoundText")}</p>
      <p>
        <a class="button" href={url(home)}>
          {word("backHome")}
        </a>
      </p>
    </div>
  );
}

/** Whether an article is its mount's own page for a missing URL, as `404.md` is. */
export function isNotFoundPage({ slug }: Pick<Article, "slug">): boolean {
  return slug === "404" || slug === "404/index";
}

/** `/404.html`, unless the site has its own. Hosts look for it at the root only, so the first mount to give one wins. */
export function notFoundTarget(productionRule: ProductionRule): Target {
  return { destination: "/404.html", productionRule, summary: { kind: "page", unlisted: true }, fallback: true };
}
