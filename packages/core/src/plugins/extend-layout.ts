import type { ComponentReplacement } from "../rendering/component-replacement.ts";
import type { Article } from "../site/article.ts";
import type { Site } from "../site/site.ts";
import type { AnyRenderer } from "../targets/renderer.ts";
import type { ProductionRule, Target, TargetSummary } from "../targets/target.ts";
import type { Extension } from "./extension.ts";
import type { Layout } from "./layout.ts";
import { withOrigin } from "./layout-origin.ts";
import { isPure, pure } from "./pure.ts";
import type { ExtOf, ExtraSectionType, SectionType } from "./section-type.ts";

/** What `extendLayout` can add to a layout, or take from it. */
export interface LayoutChanges<Ext, Meta, Summary extends TargetSummary> {
  readonly name?: string;
  /** Each from a component's `replaceWith`. */
  readonly components?: readonly ComponentReplacement[];
  /** For each new value of an article's `layout`, the rule that makes its page. */
  readonly articleLayouts?: Readonly<Record<string, (article: Article<Ext>, site: Site<Ext>) => ProductionRule>>;
  addTargets?(prefix: string, meta: Meta, site: Site<Ext>): readonly Target<Summary>[];
  /** True for each target of the base layout to leave out. */
  dropTargets?(target: Target<Summary>): boolean;
  readonly renderers?: readonly AnyRenderer[];
  readonly extensions?: readonly Extension[];
  /** More stylesheets and scripts, which are bundled and linked from every page. */
  readonly assets?: readonly URL[];
  /** The modules that its renderers and slots give to `<Island>`. */
  readonly islands?: readonly URL[];
}

/** A layout that is `base` with some changes. */
export function extendLayout<Ext, Meta, Summary extends TargetSummary, const Types extends readonly SectionType[] = []>(
  base: Layout<Ext, Meta, Summary>,
  changes: LayoutChanges<Ext & ExtOf<Types>, Meta, Summary> & { readonly extraSectionTypes?: Types },
): Layout<Ext & ExtOf<Types>, Meta, Summary> {
  const added = new Map(Object.entries(changes.articleLayouts ?? {}));
  const sectionTypes: readonly unknown[] = [...base.extraSectionTypes, ...(changes.extraSectionTypes ?? [])];
  const extended: Layout<Ext & ExtOf<Types>, Meta, Summary> = {
    ...base,
    name: changes.name ?? base.name,
    extraSectionTypes: sectionTypes as ExtraSectionType<Ext & ExtOf<Types>>[],
    renderers: [...(base.renderers ?? []), ...(changes.renderers ?? [])],
    extensions: [...(base.extensions ?? []), ...(changes.extensions ?? [])],
    assets: [...(base.assets ?? []), ...(changes.assets ?? [])],
    islands: [...(base.islands ?? []), ...(changes.islands ?? [])],
    components: [...(base.components ?? []), ...(changes.components ?? [])],
    articleLayouts: base.articleLayouts && [...base.articleLayouts, ...added.keys()],
    siteTargets(prefix, meta, site) {
      const rules = new Map<string, ProductionRule>();
      for (const article of site.articles) {
        const rule = added.get(article.layout)?.(article, site);
        if (rule) rules.set(article.url, rule).set(`${prefix}${article.slug}.html`, rule);
      }
      const kept = base
        .siteTargets(prefix, meta, site)
        .filter((target) => !changes.dropTargets?.(target))
        .map((target) => ({ ...target, productionRule: rules.get(target.destination) ?? target.productionRule }));
      return [...kept, ...(changes.addTargets?.(prefix, meta, site) ?? [])];
    },
  };
  const plansAsBaseDoes = added.size === 0 && !changes.addTargets && !changes.dropTargets;
  const layout = withOrigin(extended, changes);
  return plansAsBaseDoes && isPure(base) ? pure(layout) : layout;
}
