import type { Article } from "@kitchensink/core";

/** The values of an article's `layout` that make it the template of generated pages. */
export const TEMPLATE_LAYOUTS: readonly string[] = ["topics", "hashtags", "glossary"];

/** Whether an article only styles pages that plugins make, and has no page of its own. */
export function isTemplate({ layout }: Pick<Article, "layout">): boolean {
  return TEMPLATE_LAYOUTS.includes(layout);
}
