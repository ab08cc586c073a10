import type { PluginSettings } from "../config/define-settings.ts";
import type { ComponentReplacement } from "../rendering/component-replacement.ts";
import type { PageProps } from "../rendering/page.tsx";
import type { Schema } from "../schemas/schema.ts";
import type { Site } from "../site/site.ts";
import type { TermPages } from "../site/taxonomy.ts";
import type { AnyRenderer, Renderer } from "../targets/renderer.ts";
import type { Target, TargetSummary } from "../targets/target.ts";
import { API_VERSION, type Extension } from "./extension.ts";
import type { FileType } from "./file-type.ts";
import { withOrigin } from "./layout-origin.ts";
import type { ExtOf, ExtraSectionType, SectionType } from "./section-type.ts";

/** Turns a loaded site into targets. */
export interface Layout<Ext = unknown, Meta = unknown, Summary extends TargetSummary = TargetSummary> {
  readonly name: string;
  /** `defineLayout` sets it. */
  readonly apiVersion?: number;
  /** Its part of the configuration: the top-level keys, with the layout's own options over them. */
  readonly metaSchema: Schema<Meta>;
  /** The top-level keys of the configuration that this plugin owns, from `defineSettings`. */
  readonly settings?: PluginSettings;
  /** The sections whose data it reads. */
  readonly extraSectionTypes: readonly ExtraSectionType<Ext>[];
  /** Called after every change, so it must be cheap. See `pure` too. `prefix` starts and ends with `/`. */
  siteTargets(prefix: string, meta: Meta, site: Site<Ext>): readonly Target<Summary>[];
  /** Gives each language the articles that it lacks, in the default language, as a manual should. */
  readonly showsUntranslated?: boolean;
  /** Where the layout puts the pages of topics, hashtags and other terms. A term with no page is not a link. */
  readonly termPages?: TermPages<NoInfer<Meta>>;
  /** These are cached, and run in workers. */
  readonly renderers?: readonly AnyRenderer[];
  /** Stylesheets and scripts, which are bundled and linked from the `head` slot of every page. */
  readonly assets?: readonly URL[];
  /** The modules that its renderers and slots give to `<Island>`. */
  readonly islands?: readonly URL[];
  /** How its sources load, where not as articles. */
  readonly fileTypes?: readonly FileType[];
  /** Its frame, for pages that extensions make. */
  readonly page?: Renderer<PageProps<never>>;
  /** Gives `page` its `frame` prop. In `defineLayout` it is written `frame`. */
  frameData?(prefix: string, meta: Meta, site: Site<Ext>): unknown;
  /** Extensions that come with it. A site that lists one of the same name replaces it. */
  readonly extensions?: readonly Extension[];
  /** The values of an article's `layout` that it knows. With this list, any other gets a warning. */
  readonly articleLayouts?: readonly string[];
  /** Ids in its own markup, which headings then avoid. */
  readonly reservedIds?: readonly string[];
  readonly components?: readonly ComponentReplacement[];
}

/** What `defineLayout` takes: the members of `Layout`, with `frame` tied to the props of `page`. */
export type LayoutDefinition<Types extends readonly SectionType[], Meta, Summary extends TargetSummary, Frame> = Omit<
  Layout<ExtOf<Types>, Meta, Summary>,
  "extraSectionTypes" | "page" | "frameData"
> & {
  /** The section types whose data the layout reads. They give `article.ext` its type. */
  readonly extraSectionTypes: Types;
  /** The renderer that draws a whole page around a flow. `site.page` calls it, for extensions' pages too. */
  readonly page?: Renderer<PageProps<Frame>>;
  /** Gives `page` its `frame` prop: plain data from the site, such as the navigation. */
  frame?(prefix: string, meta: Meta, site: Site<ExtOf<Types>>): NoInfer<Frame>;
  /** @deprecated Write `frame`, whose result the compiler checks against the props of `page`. */
  frameData?(prefix: string, meta: Meta, site: Site<ExtOf<Types>>): unknown;
};

/**
 * Makes a layout, which turns the articles and files of a mount into targets.
 *
 * @example
 * export default defineLayout({
 *   name: "plain",
 *   metaSchema: v.object({}),
 *   extraSectionTypes: [],
 *   siteTargets: (_prefix, _meta, site) =>
 *     site.articles.map(({ url, title, flow, slots }) => ({
 *       destination: url,
 *       productionRule: site.page({ title, url, flow, slots }),
 *       summary: { title },
 *     })),
 * });
 */
export function defineLayout<
  const Types extends readonly SectionType[],
  Meta,
  Summary extends TargetSummary,
  Frame = never,
>(definition: LayoutDefinition<Types, Meta, Summary, Frame>): Layout<ExtOf<Types>, Meta, Summary> {
  const { frame, ...layout } = definition;
  const extraSectionTypes = layout.extraSectionTypes as readonly SectionType[] as ExtraSectionType<ExtOf<Types>>[];
  return withOrigin({ apiVersion: API_VERSION, ...layout, ...(frame && { frameData: frame }), extraSectionTypes });
}
