import { type Contents, type Facts, readText } from "@kitchensink/core";

/** The long lists, which few plans read. */
const DETAILS = ["headings", "links", "outline"] as const;
type Details = Pick<Facts, (typeof DETAILS)[number]>;

/** An article's facts as its record has them. */
export interface FactsRecord extends Omit<Facts, keyof Details> {
  /** As JSON. */
  readonly details: Contents;
  /** Stands for all the rest in a hash. */
  readonly digest: string;
}

export function toFactsRecord(
  { headings, links, outline, linkUrls, images, hashtags, snippets, wordCount }: Facts,
  store: (text: string) => Contents,
  hash: (value: unknown) => string,
): FactsRecord {
  const details = store(JSON.stringify({ headings, links, outline }));
  // The details cover `linkUrls`.
  const digest = hash([images, hashtags, snippets, wordCount, details]);
  return { linkUrls, images, hashtags, snippets, wordCount, details, digest };
}

/** Facts that read their details on first use. Hashing them, or sending them to a worker, reads nothing. */
export class StoredFacts implements Facts {
  declare readonly headings: Facts["headings"];
  declare readonly links: Facts["links"];
  declare readonly outline: Facts["outline"];
  readonly linkUrls: Facts["linkUrls"];
  readonly images: Facts["images"];
  readonly hashtags: Facts["hashtags"];
  readonly snippets: Facts["snippets"];
  readonly wordCount: number;
  readonly #record: FactsRecord;
  #details: Details | undefined;

  // On each object and not on the class, so that spreading it or writing it as JSON loses nothing.
  static readonly #GETTERS = DETAILS.map((key) => {
    function get(this: StoredFacts): unknown {
      this.#details ??= JSON.parse(readText(this.#record.details)) as Details;
      return this.#details[key];
    }
    return { key, field: { get, enumerable: true } };
  });

  constructor(record: FactsRecord) {
    this.#record = record;
    this.linkUrls = record.linkUrls;
    this.images = record.images;
    this.hashtags = record.hashtags;
    this.snippets = record.snippets;
    this.wordCount = record.wordCount;
    for (const { key, field } of StoredFacts.#GETTERS) Object.defineProperty(this, key, field);
  }

  /** Equal facts, whose details go when they do. A plan's own would keep theirs for the whole build. */
  static forOneUse(facts: StoredFacts): StoredFacts {
    return facts.#details ? facts : new StoredFacts(facts.#record);
  }

  static recordOf(facts: StoredFacts): FactsRecord {
    return facts.#record;
  }
}
