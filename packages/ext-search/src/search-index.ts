import { defineIncrementalStep, type FinishStep, type IndexEntry, isPage, settings } from "@kitchensink/core";
import type { Page, Section } from "@kitchensink/search-index";
import { attributeOf } from "./html-markup.ts";
import { pageText } from "./page-text.ts";
import { searchSettings } from "./settings.ts";

// Not `/search/`, which many sites have a page at.
export const INDEX_PREFIX = "/ks-search/";

let library: Promise<typeof import("@kitchensink/search-index")> | undefined;

/** A build that indexes no page does not load the library. */
function loadLibrary(): NonNullable<typeof library> {
  library ??= import("@kitchensink/search-index");
  return library;
}

export function isListedPage({ destination, summary }: IndexEntry): boolean {
  return isPage(destination) && !summary.unlisted;
}

/** What can be searched for in a page. A change of markup, of a link or of the navigation leaves it as it was. */
export function searchablePage(html: string, { destination, summary, mount }: IndexEntry): Page | undefined {
  const found = pageText(html);
  if (found.length === 0) return undefined;
  const title = summary.title || (found.find(({ level }) => level === 1)?.heading ?? "");
  const sections: Section[] = [];
  for (const { level, id, heading, text } of found) {
    // The title's own heading is the start of the page, and a heading with no id is reached through the one before.
    if (level === 1 && heading === title) sections.push({ id: "", heading: "", text });
    else sections.push({ id: id || (sections.at(-1)?.id ?? ""), heading, text });
  }
  const language = attributeOf(/<html\s[^>]*>/i.exec(html)?.[0] ?? "", "lang") || settings().lang;
  return { url: destination, title, language, group: mount, sections };
}

/** A page is nearly always prepared right after its text was extracted, and then need not be parsed from that text. */
let lastExtracted: { readonly page: Page; readonly text: string } | undefined;

export const searchIndex: FinishStep = defineIncrementalStep({
  name: "search-index",
  prefix: INDEX_PREFIX,
  reads: (entry) => isListedPage(entry) && searchSettings.read().search === true,
  extract(html, entry) {
    const page = searchablePage(html, entry);
    lastExtracted = page && { page, text: JSON.stringify(page) };
    return lastExtracted?.text;
  },
  async prepare(text) {
    const { preparePage } = await loadLibrary();
    return preparePage(lastExtracted?.text === text ? lastExtracted.page : text, text);
  },
  async *update(inputs, earlier) {
    const pages = inputs.map(({ entry, isChanged, prepared }) => ({
      url: entry.destination,
      date: entry.summary.date,
      isChanged,
      prepared,
    }));
    yield* (await loadLibrary()).updateIndex(pages, earlier);
  },
});
