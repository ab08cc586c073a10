import type { Stored } from "../content/contents.ts";
import type { HeaderlessPart } from "../editing/body-scan.ts";
import type { Section } from "../sections/parse-sections.ts";
import type { ArticleFields } from "../site/article.ts";
import type { Site } from "../site/site.ts";
import type { SiteFile } from "../site/site-file.ts";
import type { Target } from "../targets/target.ts";
import type { PageContext } from "./contexts.ts";
import type { Awaitable } from "./format.ts";

/** The source file that a file type's `load` is given. */
export interface SourceReader {
  /** A handle on its bytes. */
  readonly contents: Stored;
  bytes(): Uint8Array;
  /** Decoded, with `\n` for each line end. */
  text(): string;
}

/** What a file type's `split` makes of a source: the sections of an article. */
export interface SplitArticle {
  readonly sections: readonly Section[];
  /** Sections may override these. */
  readonly fields?: ArticleFields;
}

/** What a file type's `split` gets: the page's context, and the section parser. */
export interface SplitContext extends PageContext {
  /** What an extension noted of this file while it arranged the sources. */
  readonly note?: string | undefined;
  /** The sections of a text. Its faults are reported, and the rest is returned. */
  parseSections(text: string): Section[];
}

/** How one kind of source loads: as an article, with `split`, or as one of `site.files`. */
export interface FileType<Data = unknown> {
  readonly name: string;
  /** `path` is from the mount's folder. Match without regard to letter case. */
  matches(path: string): boolean;
  /** Of the types that match, the highest wins. The default is 0; plain assets have -10, and `static/` has 100. */
  readonly priority?: number;
  /**
   * Paths in which a name starts with a dot reach only types that set this. A dot-folder is entered only where such a
   * type would match an `index.html` in it.
   */
  readonly dotNames?: boolean;
  /** It publishes its files as they are, so what is withheld `onlyAsCopy` never reaches it. */
  readonly copies?: boolean;
  /** It also matches every file that the site's `include` key names. For a type of low priority. */
  readonly takesIncluded?: boolean;
  /** Makes it an article. `undefined` passes the file on to the next type that matches. */
  split?(text: string, context: SplitContext): Awaitable<SplitArticle | undefined>;
  /**
   * For editors: the parts of a file that come before its first section header, in order. It must cope with a file that
   * is half written. `undefined` passes the file on, as `split` does.
   */
  headerlessParts?(text: string, path: string): Awaitable<readonly HeaderlessPart[] | undefined>;
  /** Its URL inside the mount, encoded and starting with `/`: where references to the file lead. */
  url?(path: string): string | undefined;
  /** Gives the file's `data`, which must be plain. It runs in a worker, and is cached. */
  load?(file: SourceReader, context: PageContext): Awaitable<Data>;
  /** What is published for one file. */
  targets?(file: SiteFile<Data>, site: Site): readonly Target[];
  /** Attributes for an `<img>` that shows the file. */
  embed?(file: SiteFile<Data>): Readonly<Record<string, string>> | undefined;
  /** More targets for one file, asked for once all plugins of all mounts have planned, and so have called `embed`. */
  lateTargets?(file: SiteFile<Data>): readonly Target[];
}

/**
 * Makes a file type, which says how one kind of source loads and what is published for it.
 *
 * @example
 * const note = defineFileType({
 *   name: "note",
 *   matches: (path) => /\.note$/i.test(path),
 *   split: (text, context) => ({
 *     sections: context.parseSections(`=base:main-content.html\n<pre>${escapeHtml(text)}</pre>`),
 *     fields: { title: context.path },
 *   }),
 * });
 */
export function defineFileType<Data = undefined>(type: FileType<Data>): FileType<Data> {
  return type;
}

/** A mount's files of one type, with their `data` typed. */
export function filesOf<Data>(site: Site, type: FileType<Data>): SiteFile<Data>[] {
  return site.files.filter((file): file is SiteFile<Data> => file.type === type.name);
}
