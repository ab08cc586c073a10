import { parseJson } from "../format/bytes.ts";
import { type CollectionName, languageOf, ROOT_FILE } from "../format/files.ts";
import { Collection, type IndexFiles, loadOnce } from "./collection.ts";
import { bestSections, markWords, type SectionMatch, type Span } from "./excerpts.ts";
import { parseQuery } from "./parse-query.ts";
import { rankPages } from "./rank-pages.ts";

export interface SearchOptions {
  /** Confines the search to the pages of these groups. Default: all. */
  readonly groups?: readonly string[] | undefined;
  /** The reader's language, as a BCP 47 tag. Its pages rank higher, and its stop words are the query's. */
  readonly language?: string | undefined;
}

/** A page that answers a query, as it is shown. */
export interface Match {
  readonly url: string;
  readonly title: readonly Span[];
  /** One to three, the best first. */
  readonly sections: readonly SectionMatch[];
}

export interface Result {
  /** Fetches the page's text. */
  load(): Promise<Match>;
}

export interface SearchIndex {
  /** The groups that have pages, in order. */
  readonly groups: readonly string[];
  /** The best result first. Unless the query ends in a space, its last word may be the start of a longer one. */
  search(query: string, options?: SearchOptions): Promise<Result[]>;
}

/**
 * Opens an index for searching. Files are read as queries need them, each once.
 *
 * @example
 * const index = await openIndex({
 *   read: async (path) => new Uint8Array(await (await fetch(`/index/${path}`)).arrayBuffer()),
 *   importModule: (path) => import(`/index/${path}`),
 * });
 * const [best] = await index.search("wombat burrows");
 * console.log((await best?.load())?.url);
 */
export async function openIndex(files: IndexFiles): Promise<SearchIndex> {
  const names = parseJson<CollectionName[]>(await files.read(ROOT_FILE));
  const open = loadOnce((name: CollectionName) => Collection.open(name, files));
  return {
    groups: [...new Set(names.map(({ group }) => group))].sort(),
    async search(query, { groups, language: tag } = {}) {
      const language = tag === undefined ? undefined : languageOf(tag);
      const collections = await Promise.all(names.filter(({ group }) => groups?.includes(group) ?? true).map(open));
      const own = collections.filter((collection) => collection.language === language);
      const spoken = own.length > 0 ? own : collections;
      const words = parseQuery(query, (word) => spoken.some(({ stopWords }) => stopWords.has(word)));
      const { pages, matchedTerms } = await rankPages(collections, words, language);
      return pages.map(({ collection, number }) => ({
        async load() {
          const page = await collection.page(number);
          return {
            url: page.url,
            title: markWords(page.title, matchedTerms),
            sections: bestSections(page, matchedTerms),
          };
        },
      }));
    },
  };
}
