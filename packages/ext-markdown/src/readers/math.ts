import { valueAt } from "../metadata/read-data.ts";
import type { ArticleToTranslate } from "./reader.ts";

/** Most blogs have dollars and no formulas, so this typesets only the pages that `markMath` picks. */
export const MATH_EXTENSION = ["@kitchensink/ext-math", { pages: "marked" }] as const;

const SWITCHES = ["math", "katex", "mathjax", "usemathjax", "use_math", "latex"];
const CODE = /^ *(`{3,}|~{3,})[\s\S]*?^ *\1|`[^`\n]*`/gm;
const DISPLAYED = /^ *\$\$[^$]+\$\$ *$/m;
const ANYWHERE = /\$\$[^$\n]+\$\$/;

function asksForMath(data: unknown): boolean {
  const values = ["", "params.", "extra."].flatMap((table) => SWITCHES.map((key) => valueAt(data, table + key)));
  return values.some((value) => value && valueAt(value, "enable") !== false && valueAt(value, "enabled") !== false);
}

/** Has a page's formulas typeset where it or its site asks for that, or where it plainly holds one. */
export function markMath(
  body: string,
  { page, context }: ArticleToTranslate,
  config: unknown,
  hasInlineDoubles = false,
): void {
  if (!/\$|\\[([]/.test(body)) return;
  const prose = body.includes("$$") ? body.replace(CODE, "") : "";
  const hasFormula = DISPLAYED.test(prose) || (hasInlineDoubles && ANYWHERE.test(prose));
  const passesThrough = valueAt(config, "markup.goldmark.extensions.passthrough.enable") === true;
  if (hasFormula || passesThrough || asksForMath(page.keys.all) || asksForMath(config)) {
    markFormulas({ context });
  }
}

/** Has all of a page's formulas typeset, where `MATH_EXTENSION` is on. */
export function markFormulas({ context }: Pick<ArticleToTranslate, "context">): void {
  context.memo(Symbol.for("kitchensink.math"), () => true);
}
