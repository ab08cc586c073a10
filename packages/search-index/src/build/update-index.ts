import { parseJson } from "../format/bytes.ts";
import {
  type CollectionName,
  CollectionPaths,
  type EarlierFiles,
  type FileChange,
  ROOT_FILE,
} from "../format/files.ts";
import { collectionOfPrepared } from "./prepared-page.ts";
import { type CollectionUpdate, type IndexedPage, updateCollection } from "./update-collection.ts";

/** A changed page is needed twice: to find its collection, and then to index it. Past this, it is asked for again. */
const MAX_HELD_BYTES = 96 * 2 ** 20;

function changed(page: IndexedPage, held: Uint8Array | undefined): IndexedPage {
  return { url: page.url, isChanged: true, prepared: () => held ?? page.prepared() };
}

function readJson<Item>(earlier: EarlierFiles, path: string): Item[] {
  const bytes = earlier(path);
  return bytes ? parseJson(bytes) : [];
}

function keyOf({ language, group }: CollectionName): string {
  return `${language} ${group}`;
}

function isUnchanged({ earlierUrls, pages }: CollectionUpdate): boolean {
  const earlierCount = earlierUrls.filter((url) => url !== null).length;
  return earlierCount === pages.size && [...pages.values()].every(({ isChanged }) => !isChanged);
}

/**
 * Gives the changes that make an index hold `pages` and no others. The files come out the same, byte for byte,
 * whatever the earlier ones held and in whatever order the pages come.
 *
 * @example
 * const pages = [{ url: page.url, isChanged: true, prepared: () => preparePage(page) }];
 * for await (const { path, contents } of updateIndex(pages, (path) => files.get(path))) save(path, contents);
 */
export async function* updateIndex(pages: Iterable<IndexedPage>, earlier: EarlierFiles): AsyncIterable<FileChange> {
  const collections = new Map<string, CollectionUpdate>();
  const homes = new Map<string | null, CollectionUpdate>();
  for (const name of readJson<CollectionName>(earlier, ROOT_FILE)) {
    const earlierUrls = readJson<string | null>(earlier, new CollectionPaths(name).urls);
    const collection = { name, earlierUrls, pages: new Map() };
    collections.set(keyOf(name), collection);
    for (const url of earlierUrls) homes.set(url, collection);
  }
  let heldBytes = 0;
  for (const page of pages) {
    const home = page.isChanged ? undefined : homes.get(page.url);
    if (home) {
      home.pages.set(page.url, page);
      continue;
    }
    const bytes = await page.prepared();
    const name = collectionOfPrepared(bytes);
    heldBytes += bytes.length;
    const collection = collections.get(keyOf(name)) ?? { name, earlierUrls: [], pages: new Map() };
    collections.set(keyOf(name), collection);
    collection.pages.set(page.url, changed(page, heldBytes <= MAX_HELD_BYTES ? bytes : undefined));
  }
  const sorted = [...collections.keys()].sort().map((key) => collections.get(key) as CollectionUpdate);
  for (const collection of sorted) if (!isUnchanged(collection)) yield* updateCollection(collection, earlier);
  const names = sorted.filter((collection) => collection.pages.size > 0).map(({ name }) => name);
  yield { path: ROOT_FILE, contents: names.length > 0 ? JSON.stringify(names) : undefined };
}
