import type { Site } from "@kitchensink/core";
import type { FormerFeed, FormerUrls } from "../../former-urls/former-urls.ts";
import { urlsOfTemplates } from "../../former-urls/templates.ts";
import { postsOf, termsOf } from "../../former-urls/terms.ts";
import { listAt, textAt } from "../../metadata/read-data.ts";
import { literalsAfter } from "../literals.ts";
import type { EleventySite } from "./config.ts";
import { slugOf } from "./liquid.ts";

export function formerUrls(site: Site, { program }: EleventySite): FormerUrls {
  const posts = postsOf(site).filter(({ layout }) => layout !== "page");
  /** A collection that no tag makes is computed by the configuration, and is most likely the posts. */
  function articlesOf(collection: string) {
    const tagged = posts.filter(({ params }) => listAt(params, "collections").includes(collection));
    return tagged.length > 0 ? tagged : posts.filter(({ date }) => date);
  }
  const { feeds, listings } = urlsOfTemplates(site, {
    articlesOf,
    termsOf: () => termsOf(site, "tags", ({ topics }) => topics, slugOf),
  });
  const ofPlugin = literalsAfter(/addPlugin\(\s*feedPlugin\s*,/g, program).map((options): FormerFeed => {
    const type = textAt(options, "type");
    return {
      path: textAt(options, "outputpath") ?? "feed.xml",
      format: type === "rss" || type === "json" ? type : "atom",
      articles: articlesOf(textAt(options, "collection.name") ?? "posts"),
    };
  });
  return { feeds: [...feeds, ...ofPlugin], listings };
}
