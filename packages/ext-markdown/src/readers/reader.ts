import type {
  ArticleDate,
  ArticleFields,
  Awaitable,
  Diagnostic,
  Site,
  SplitContext,
  Withholding,
} from "@kitchensink/core";
import type { FormerUrls } from "../former-urls/former-urls.ts";
import type { Keys } from "../metadata/keys.ts";
import type { Data } from "../metadata/read-data.ts";
import type { Page } from "../urls/file-name.ts";
import type { Placeholders } from "../urls/pattern.ts";
import type { SiteFolder } from "./site-folder.ts";

/** The configuration by which a site was recognised. Where that is gone, `file` and `text` are empty. */
export interface FoundConfig {
  /** From the site's folder, as every path that a reader meets. */
  readonly file: string;
  readonly text: string;
  readonly folder: SiteFolder;
}

/** It is called again for each article, so that the cache knows what the article rests on. Keep it cheap. */
export type OpenReader = (config: FoundConfig) => Awaitable<Reader>;

/** How another generator reads a site, under that site's configuration. A reader translates, and draws nothing. */
export interface Reader {
  /** The generator's name, for messages. */
  readonly name: string;
  /** The former configuration in our own keys, `layout` and `extensions` among them. */
  settings(): Awaitable<Data>;
  /** A warning for each kind of thing in that configuration that is not carried over. */
  omissions?(): readonly Diagnostic[];

  /** Whether these files are such a site, and not one of ours with a stray configuration. */
  owns(paths: readonly string[]): boolean;
  /** Gives the rule for what the generator does not publish, as far as paths and configuration tell. */
  hides(paths: readonly string[]): Awaitable<(path: string) => Withholding | undefined>;
  /** What a site of ours would call the file. A name that ends in `.md` makes it an article. */
  place(path: string): string;
  /** Whether it reads a folder although the name starts with `_`. */
  readsUnderscored?(folderName: string): boolean;
  /** It copies `static/` as it is, so nothing there is a page or a template. */
  readonly copiesStatic?: boolean;

  /** The codes that may end a file's name, in lower case. */
  readonly languages?: readonly string[];
  /** An article's front matter with the generator's defaults filled in. */
  withDefaults?(own: Data, path: string): Awaitable<Data>;
  /** An article's date, where the generator has keys or a time zone of its own. */
  dateOf?(keys: Keys, fileName: string): ArticleDate | undefined;
  /** Fields to lay over those that front matter gives under any generator: `withheld`, `publishAt`, `aliases`. */
  fieldsOf?(page: Page, fields: ArticleFields): ArticleFields;
  /** The article's body with the generator's syntax turned into ours. Keep the line numbers where you can. */
  translate?(body: string, article: ArticleToTranslate): Awaitable<string>;
  /** Gives the ids that the generator gave a page's headings, from their texts in order. Those stay as anchors. */
  headingIds?(texts: readonly string[]): string[];

  /** The keys of front matter that set the whole URL. Any other is only a parameter. */
  readonly urlKeys: readonly string[];
  /** The path that such a key means: a folder ends in `/`. By default all but `.html` is a folder. */
  writtenPath?(written: string, page: Page): string;
  /** The URL of a page that sets none, not yet encoded. It is a folder unless it ends in `.html`. */
  pathOf(page: Page): string;
  /** More paths that must lead to the page. */
  otherPaths?(page: Page): readonly string[];
  placeholdersOf?(page: Page): Placeholders;
  /** The feeds and listings that the generator made. It is asked where `settings` lists the `FORMER_URLS` extension. */
  formerUrls?(site: Site): Awaitable<FormerUrls>;
}

export interface ArticleToTranslate {
  /** Its `title` is still that of the front matter or of the file's name. */
  readonly page: Page;
  /** Its URL inside its mount, as far as that page tells. */
  url(): string;
  /** `cmark` or `html`. */
  readonly format: string;
  /** Where the body starts in the file. Add it to an offset that you give to `context.warn`. */
  readonly bodyStart: number;
  readonly context: SplitContext;
}
