import { type FinishStep, isPage, settings } from "@kitchensink/core";
import { searchableText } from "./searchable-text.ts";
import { searchSettings } from "./settings.ts";

// Not `/search/`, which many sites have a page at.
export const INDEX_PREFIX = "/pagefind/";

export const searchIndex: FinishStep = {
  name: "search",
  prefix: INDEX_PREFIX,
  reads: ({ destination, summary }) => searchSettings.read().search && !summary.unlisted && isPage(destination),
  extract: (html, { summary }) => searchableText(html, summary.title),
  async run(pages) {
    if (pages.length === 0) return [];
    const { buildIndex } = await import("./pagefind.ts");
    return buildIndex(pages, settings().lang);
  },
};
