import type { Contents } from "../content/contents.ts";
import type { Flow, Slots } from "../content/flow.ts";
import type { Html } from "../content/html.ts";
import type { ArticleDate } from "../input/dates.ts";
import type { Withholding } from "../plugins/withholding.ts";
import type { Counterpart } from "./editions.ts";
import type { Facts } from "./facts.ts";

/** Every publication status that an article can have. */
export const STATUSES = ["Public", "Upcoming", "Archived", "Draft"] as const;
/** The publication status of an article. */
export type Status = (typeof STATUSES)[number];

/** An author's account on each social network. */
export type Social = {
  readonly [Network in "twitter" | "github" | "linkedin" | "mastodon" | "cohost"]?: string | undefined;
};

/** What listings and feeds show of an article, as markup and as plain text. */
export interface ArticleSummary {
  readonly html: Html;
  readonly text: string;
}

/** A picture that stands for a page in link previews. */
export interface PreviewImage {
  /** A destination, so without the base path. */
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

/** What an article says of itself, in its sections or its front matter. */
export interface ArticleMetadata {
  readonly title: string;
  readonly date?: ArticleDate | undefined;
  /** Shown in place of the date. */
  readonly dateText?: string | undefined;
  /** When the article last changed in a way that its readers should know of. */
  readonly updated?: ArticleDate | undefined;
  /** False keeps the article out of the feeds, as for a plain Markdown page with no date. */
  readonly feed?: boolean | undefined;
  /** False keeps the article's page out of the sitemaps, and out of nothing else. */
  readonly sitemap?: boolean | undefined;
  /** Its own, or the site's. */
  readonly author?: string | undefined;
  /** `Draft` too while `publishAt` is in the future. Drafts reach layouts only when they are asked for. */
  readonly status: Status;
  /** The article layout, such as `article` or `index`. */
  readonly layout: string;
  /** As written. `Rust` and `rust` are one topic. */
  readonly topics: readonly string[];
  readonly keywords: readonly string[];
  readonly summary?: ArticleSummary | undefined;
  readonly imageLink?: string | undefined;
  readonly faviconUrl?: string | undefined;
  readonly social?: Social | undefined;
  /** A stylesheet in place of the layout's theme. */
  readonly css?: Contents | undefined;
  /** Former URLs, as written, from the root of the site. */
  readonly aliases: readonly string[];
  readonly order?: number | undefined;
  readonly lang?: string | undefined;
  /** An ISO 8601 instant. */
  readonly publishAt?: string | undefined;
  /** Front matter that means nothing to us. */
  readonly params: Readonly<Record<string, unknown>>;
}

/** What a file type or a section may set. */
export type ArticleFields = { readonly [Key in keyof ArticleMetadata]?: ArticleMetadata[Key] | undefined } & {
  /** Replaces the last segment of its URL. Not encoded. */
  readonly slug?: string | undefined;
  /** Its whole URL inside its mount, encoded. It starts with `/`, and ends in `/` or `.html`. */
  readonly url?: string | undefined;
  /** The files in its folder follow its URL. */
  readonly bundle?: boolean | undefined;
  /** Articles of different languages that have the same key are translations, whatever their paths. */
  readonly translationKey?: string | undefined;
  /** Why the files in its bundle are withheld, unless a published page links to them. */
  readonly withheldUnlinked?: Withholding | undefined;
  /** An ISO 8601 instant, from which on it is hidden as a draft is. */
  readonly expiresAt?: string | undefined;
  /** Why it is not published, where that is not its status or a date. */
  readonly withheld?: Withholding | undefined;
};

/** A source that becomes a page: its metadata, its drawn sections, and in `ext` the data of the declared ones. */
export interface Article<Ext = unknown> extends ArticleMetadata {
  /** Its file, from its mount's folder, with `/` between names. */
  readonly path: string;
  /** Its file, from the site's source folder. */
  readonly source: string;
  /** Encoded, with its folders: `${prefix}${slug}.html` is the file at `url`. */
  readonly slug: string;
  /** Where references to it lead: a destination, so without the base path. */
  readonly url: string;
  /** The prefix of the article's mount. */
  readonly prefix: string;
  /** The article in each other language that has it: by the same path, or the same `translationKey`. */
  readonly translations: readonly Counterpart[];
  /** The article in each other version of its manual that has the same path. */
  readonly versions: readonly Counterpart[];
  /** The destination that search engines should list instead, such as the current version's. */
  readonly canonical?: string | undefined;
  /** A picture for link previews, which an extension drew for an article that has none. */
  readonly previewImage?: PreviewImage | undefined;
  /** Present where the article stands in for a missing translation, with the language that its text is in. */
  readonly untranslated?: { readonly lang: string } | undefined;
  readonly facts: Facts;
  /** Its visible sections, in order. */
  readonly flow: Flow;
  /** All that extensions show around it, the site's slots included. */
  readonly slots: Slots;
  /** The source of its main content, after the pre-processors. */
  readonly text: Contents;
  /** For each declared key, the data of those sections. */
  readonly ext: Ext;
}

/** What an extension may add to an article once the whole site is loaded. A field that is `undefined` is left as it is. */
export type ArticleAmendment = Pick<Article, "updated" | "previewImage">;

/** The order of `site.articles`: newest first, then those with no date; equals by path. */
export function byDateThenPath(a: Pick<Article, "date" | "path">, b: Pick<Article, "date" | "path">): number {
  const first = a.date?.instant ?? "";
  const second = b.date?.instant ?? "";
  if (first !== second) return first < second ? 1 : -1;
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
