import { parseJson } from "../format/bytes.ts";
import {
  type CollectionName,
  CollectionPaths,
  type EarlierFiles,
  type FileChange,
  ROOT_FILE,
} from "../format/files.ts";
import { collectionOfPrepared, pageBuffer } from "./prepared-page.ts";
import { recentPages } from "./recent-pages.ts";
import { type CollectionUpdate, type IndexedPage, updateCollection } from "./update-collection.ts";

/** A changed page is needed twice: to find its collection, and then to index it. Past this, it is asked for again. */
const MAX_HELD_BYTES = 24 * 2 ** 20;

/** The pages of one group in one language. */
interface Group {
  readonly name: CollectionName;
  readonly pages: IndexedPage[];
}

function changed(page: IndexedPage, held?: Uint8Array): IndexedPage {
  return { url: page.url, date: page.date, isChanged: true, prepared: (buffer) => held ?? page.prepared(buffer) };
}

function readJson<Item>(earlier: EarlierFiles, path: string): Item[] {
  const bytes = earlier(path);
  return bytes ? parseJson(bytes) : [];
}

function keyOf({ language, group, isRecent }: CollectionName): string {
  return `${language}${isRecent ? "+" : " "}${group}`;
}

function isUnchanged({ earlierUrls, pages }: CollectionUpdate): boolean {
  const earlierCount = earlierUrls.filter((url) => url !== null).length;
  return earlierCount === pages.size && [...pages.values()].every(({ isChanged }) => !isChanged);
}

/** `homes` has the collection that each URL was in. Only a page that has changed is asked for its group. */
async function groupPages(
  pages: Iterable<IndexedPage>,
  homes: ReadonlyMap<string | null, CollectionUpdate>,
): Promise<Iterable<Group>> {
  const groups = new Map<string, Group>();
  function add(page: IndexedPage, { language, group }: CollectionName): void {
    const name = { language, group };
    const known = groups.get(keyOf(name));
    if (known) known.pages.push(page);
    else groups.set(keyOf(name), { name, pages: [page] });
  }
  const buffer = pageBuffer();
  let heldBytes = 0;
  for (const page of pages) {
    const home = page.isChanged ? undefined : homes.get(page.url);
    if (home) {
      add(page, home.name);
      continue;
    }
    const holds = heldBytes < MAX_HELD_BYTES;
    const bytes = await page.prepared(holds ? undefined : buffer);
    heldBytes += bytes.length;
    add(changed(page, holds ? bytes : undefined), collectionOfPrepared(bytes));
  }
  return groups.values();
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
  function fill(name: CollectionName, members: Iterable<IndexedPage>): void {
    const collection = collections.get(keyOf(name)) ?? { name, earlierUrls: [], pages: new Map() };
    collections.set(keyOf(name), collection);
    for (const page of members)
      collection.pages.set(page.url, page.isChanged || homes.get(page.url) === collection ? page : changed(page));
  }
  for (const { name, pages: members } of await groupPages(pages, homes)) {
    const recent = recentPages(members);
    const older = members.filter((page) => !recent.has(page));
    fill(name, older);
    if (recent.size > 0) fill({ ...name, isRecent: true }, recent);
  }
  const sorted = [...collections.keys()].sort().map((key) => collections.get(key) as CollectionUpdate);
  for (const collection of sorted) if (!isUnchanged(collection)) yield* updateCollection(collection, earlier);
  const names = sorted.filter((collection) => collection.pages.size > 0).map(({ name }) => name);
  yield { path: ROOT_FILE, contents: names.length > 0 ? JSON.stringify(names) : undefined };
}
