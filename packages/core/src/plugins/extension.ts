import type { PluginSettings } from "../config/define-settings.ts";
import type { Settings } from "../config/settings.ts";
import type { Slots } from "../content/flow.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SlotsInput } from "../rendering/slot-input.ts";
import { type Schema, validateSync } from "../schemas/schema.ts";
import type { Article, ArticleAmendment } from "../site/article.ts";
import type { Site } from "../site/site.ts";
import type { TaxonomyType } from "../site/taxonomy.ts";
import type { AnyRenderer } from "../targets/renderer.ts";
import type { IndexEntry, Target } from "../targets/target.ts";
import type { FileType } from "./file-type.ts";
import type { FinishStep } from "./finish-step.ts";
import type { Awaitable, Format } from "./format.ts";
import type { ExtOf, SectionType, SectionTypeFiles } from "./section-type.ts";
import type { SyntaxRule } from "./syntax-rule.ts";
import type { WithholdingRule } from "./withholding.ts";

/** Raised only when a plugin written for the former number would stop working. */
export const API_VERSION = 1;

/** A file of a mount, before it is loaded. */
export interface SourcePath {
  /** Where it is, from the site's source folder. */
  readonly source: string;
  /** What file types and layouts call it. At first, its path from the mount's folder. */
  readonly path: string;
  /** What `arrangeSources` found out about it, which `split` gets as `context.note`. */
  readonly note?: string | undefined;
}

/** What an extension gets in the hooks that run before any source of a mount is loaded. */
export interface FolderContext {
  readonly settings: Settings;
  /** The site's source folder: an absolute path, with `/` between names. */
  readonly srcDir: string;
  /** The mount's folder from the site's source folder: empty, or ending in `/`. */
  readonly folder: string;
  /** By a path from the site's source folder; `undefined` where there is no such file. `limit` is in bytes. */
  readFile(path: string, limit?: number): Uint8Array | undefined;
  report(diagnostic: Diagnostic): void;
}

/** A plugin that adds to a site under any layout. `defineExtension` makes one. */
export interface Extension<Ext = unknown> {
  readonly name: string;
  readonly apiVersion: number;
  /** The top-level keys of the configuration that this plugin owns, from `defineSettings`. */
  readonly settings?: PluginSettings;
  readonly sectionTypes?: readonly SectionType[];
  /** Section types that a site defines in files, such as components in templates. */
  readonly sectionTypeFiles?: SectionTypeFiles;
  readonly formats?: readonly Format[];
  readonly syntax?: readonly SyntaxRule[];
  readonly fileTypes?: readonly FileType[];
  /** More ways of grouping articles, for `site.taxonomies`. */
  readonly taxonomies?: readonly TaxonomyType<Ext>[] | ((settings: Settings) => readonly TaxonomyType<Ext>[]);
  /** These are cached, and run in workers. */
  readonly renderers?: readonly AnyRenderer[];
  /** Stylesheets and scripts, which are bundled and linked from every page. */
  readonly assets?: readonly URL[];
  /** The modules that its renderers and slots give to `<Island>`. */
  readonly islands?: readonly URL[];
  readonly finishSteps?: readonly FinishStep[];
  /**
   * Values for keys that the configuration lacks, such as a title from another generator's file. A `layout` among them
   * replaces the default one, and `extensions` join those that the site lists. Name both by their packages.
   */
  defaultSettings?(context: FolderContext): Awaitable<Readonly<Record<string, unknown>> | undefined>;
  /** Says which of a mount's files are not published, and why. They come by their own paths, not yet arranged. */
  withholdSources?(sources: readonly SourcePath[], context: FolderContext): Awaitable<WithholdingRule | undefined>;
  /** Renames a mount's files before any is loaded. It may drop some too, but `withholdSources` can say why. */
  arrangeSources?(sources: readonly SourcePath[], context: FolderContext): Awaitable<readonly SourcePath[]>;
  /** Gives what to add to each article of a mount, before any slot or target is asked for. */
  amendArticles?(site: Site<Ext>): Awaitable<((article: Article<Ext>) => ArticleAmendment | undefined) | undefined>;
  /** What every page shows. The slots of `site` and of its articles are not filled yet. */
  slots?(site: Site<Ext>): Slots | undefined;
  /** What one article's page shows. */
  articleSlots?(article: Article<Ext>, site: Site<Ext>): Slots | undefined;
  /** Called for each mount. Like a layout's, it must be cheap. */
  siteTargets?(prefix: string, site: Site<Ext>): Awaitable<readonly Target[]>;
  /**
   * Targets whose number depends on the other targets, as a sitemap's files do. Called once, with the root mount, after
   * every `siteTargets`. For a single target that lists the others, `fromIndex` is enough.
   */
  indexTargets?(entries: readonly IndexEntry[], site: Site<Ext>): readonly Target[];
  /** What `kitchen-sink check` and `--strict` should report. */
  check?(site: Site<Ext>): Awaitable<readonly Diagnostic[]>;
}

/** What `defineExtension` takes: the members of `Extension`, with JSX allowed in slots. */
export type ExtensionDefinition<Types extends readonly SectionType[]> = Omit<
  Extension<ExtOf<Types>>,
  "sectionTypes" | "slots" | "articleSlots"
> & {
  /** The section types that the extension adds. They give `article.ext` its type in the extension's hooks. */
  readonly sectionTypes?: Types;
  /** What every page shows, by slot. The slots of `site` and of its articles are not filled yet. */
  slots?(site: Site<ExtOf<Types>>): SlotsInput | undefined;
  /** What one article's page shows, by slot. */
  articleSlots?(article: Article<ExtOf<Types>>, site: Site<ExtOf<Types>>): SlotsInput | undefined;
};

/**
 * Makes an extension, which adds to a site under any layout.
 *
 * @example
 * export default defineExtension({
 *   name: "recipes",
 *   apiVersion: 1,
 *   sectionTypes: [recipe],
 *   slots: () => ({ head: <meta name="generator" content="recipes" /> }),
 * });
 */
export function defineExtension<const Types extends readonly SectionType[] = []>(
  extension: ExtensionDefinition<Types>,
): Extension {
  return extension as Extension;
}

/** An extension that takes options. */
export interface ExtensionFactory<Input = never> {
  (options?: Input): Extension;
  readonly optionsSchema: Schema;
}

/**
 * Makes an extension that takes options, which a site writes as `[name, { … }]` and the schema checks.
 *
 * @example
 * export default withOptions(v.object({ text: v.optional(v.string(), "Hello") }), ({ text }) =>
 *   defineExtension({ name: "banner", apiVersion: 1, slots: () => ({ "body-end": <p>{text}</p> }) }),
 * );
 */
export function withOptions<Input, Options>(
  optionsSchema: Schema<Options, Input>,
  create: (options: Options) => Extension,
): ExtensionFactory<Input> {
  const schema = optionsSchema as Schema<Options>;
  return Object.assign((options?: Input) => create(validateSync(schema, options ?? {})), { optionsSchema: schema });
}
