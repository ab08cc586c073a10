import { type Contents, type Facts, readText } from "@kitchensink/core";

type Details = Pick<Facts, "headings" | "links" | "outline">;

/** An article's facts as its record has them. The long lists, which few plans read, are stored apart as JSON. */
export interface FactsRecord extends Omit<Facts, keyof Details> {
  readonly details: Contents;
}

export function toFactsRecord(facts: Facts, store: (text: string) => Contents): FactsRecord {
  const { headings, links, outline, images, hashtags, snippets, wordCount } = facts;
  return { images, hashtags, snippets, wordCount, details: store(JSON.stringify({ headings, links, outline })) };
}

/** Facts that read their long lists on first use. Hashing them, or sending them to a worker, reads nothing. */
export class StoredFacts implements Facts {
  declare readonly headings: Facts["headings"];
  declare readonly links: Facts["links"];
  declare readonly outline: Facts["outline"];
  readonly images: Facts["images"];
  readonly hashtags: Facts["hashtags"];
  readonly snippets: Facts["snippets"];
  readonly wordCount: number;
  readonly #record: FactsRecord;
  #details: Details | undefined;

  // On each object and not on the class, so that spreading it or writing it as JSON loses nothing.
  static readonly #GETTERS = (["headings", "links", "outline"] as const).map((key) => {
    function get(this: StoredFacts): unknown {
      this.#details ??= JSON.parse(readText(this.#record.details)) as Details;
      return this.#details[key];
    }
    return { key, field: { get, enumerable: true } };
  });

  constructor(record: FactsRecord) {
    this.#record = record;
    this.images = record.images;
    this.hashtags = record.hashtags;
    this.snippets = record.snippets;
    this.wordCount = record.wordCount;
    for (const { key, field } of StoredFacts.#GETTERS) Object.defineProperty(this, key, field);
  }

  static recordOf(facts: StoredFacts): FactsRecord {
    return facts.#record;
  }
}
