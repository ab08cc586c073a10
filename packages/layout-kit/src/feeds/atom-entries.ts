import type { LongTexts } from "./escaping.ts";
import type { FeedEntry } from "./feed-props.ts";

const BEFORE_ENTRY = /(?=\n *<entry>)/;
const FEED_END = "\n</feed>\n";

const written = new WeakMap<FeedEntry, { readonly key: string; readonly xml: Uint8Array }>();

/** The entries of one Atom feed. An entry is in the feed of each of its topics, and only the first of them writes it. */
export class AtomEntries {
  /** The entries that no feed has written yet. */
  readonly unwritten: readonly FeedEntry[];
  readonly #all: readonly FeedEntry[];
  readonly #key: string;

  /** `key` covers all else that the XML of an entry depends on. */
  constructor(entries: readonly FeedEntry[], key: string) {
    this.unwritten = entries.filter((entry) => written.get(entry)?.key !== key);
    this.#all = entries;
    this.#key = key;
  }

  /** The whole feed, from one that holds the `unwritten` entries alone, with all their markup set aside in `long`. */
  complete(feed: string, long: LongTexts): Uint8Array {
    const [head = "", ...entries] = feed.slice(0, -FEED_END.length).split(BEFORE_ENTRY);
    for (const [index, entry] of this.unwritten.entries())
      written.set(entry, { key: this.#key, xml: long.putBack(entries[index] as string) });
    const all = this.#all.map((entry) => written.get(entry)?.xml as Uint8Array);
    return Buffer.concat([Buffer.from(head), ...all, Buffer.from(FEED_END)]);
  }
}
