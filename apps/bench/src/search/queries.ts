import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@kitchensink/search-index";
import { seededRandom } from "../seeded-random.ts";

export interface Query {
  readonly text: string;
  /** The URL of the page that the query was drawn from. */
  readonly wanted: string;
}

type PageText = Pick<Page, "url" | "title" | "sections">;

const MIN_PARAGRAPH_WORDS = 12;

/** The text of a built site's indexed pages, by URL. */
function pagesOf(site: string): PageText[] {
  const folder = join(site, "ks-search");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\bpages[/\\]/.test(file))
    .map((file): PageText => JSON.parse(readFileSync(join(folder, file), "utf8")))
    .sort((a, b) => (a.url < b.url ? -1 : 1));
}

/** For each kind of query, `count` that are drawn from the site's own pages. A page may be drawn more than once. */
export function drawQueries(site: string, count: number, seed: number): Record<string, Query[]> {
  const below = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item | undefined => items[below(items.length)];
  const paragraphOf = ({ sections }: PageText): string[] => {
    const paragraphs = sections.flatMap(({ text }) => text.split("\n")).map((line) => line.match(/\p{L}+/gu) ?? []);
    return pick(paragraphs.filter((words) => words.length >= MIN_PARAGRAPH_WORDS)) ?? [];
  };
  const kinds: Record<string, (page: PageText) => string | undefined> = {
    "A title": ({ title }) => title,
    "A heading": ({ sections }) => pick(sections.filter(({ heading }) => heading))?.heading,
    "Two or three words in a row": (page) => {
      const [words, length] = [paragraphOf(page), 2 + below(2)];
      const start = below(Math.max(0, words.length - length));
      return words.slice(start, start + length).join(" ");
    },
    "Two or three words from anywhere in a paragraph": (page) => {
      const words = [...new Set(paragraphOf(page))].filter((word) => word.length > 3);
      return Array.from({ length: 2 + below(2) }, () => words.splice(below(words.length), 1)).join(" ");
    },
  };
  const pages = pagesOf(site);
  const draw = (from: (page: PageText) => string | undefined): Query[] => {
    const queries: Query[] = [];
    for (let tries = 0; queries.length < count && tries < 20 * count; tries++) {
      const page = pick(pages);
      const text = page && from(page)?.trim();
      if (page && text) queries.push({ text, wanted: page.url });
    }
    return queries;
  };
  return Object.fromEntries(Object.entries(kinds).map(([kind, from]) => [kind, draw(from)]));
}
