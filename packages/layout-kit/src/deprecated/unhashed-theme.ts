import { readFileSync } from "node:fs";
import { copy, defineRenderer, fromIndex, type ProductionRule, type Renderer, url } from "@kitchensink/core";
import {
  overrideDestinations,
  SCRIPT_PATH,
  STYLESHEET_PATH,
  THEME_LAYER,
  THEME_SCRIPT,
  THEME_SHEETS,
} from "../theme/theme-files.ts";

interface StylesheetProps {
  readonly sheets: readonly string[];
  /** The site's own `theme.css` files. */
  readonly overrides: readonly string[];
}

/** @deprecated Pages link the hashed stylesheet that `siteChrome(site, { styles })` asks for. */
export const UnhashedStylesheet: Renderer<StylesheetProps> = defineRenderer(
  "stylesheet",
  ({ sheets, overrides }: StylesheetProps) => {
    const imports = overrides.map((destination) => `@import "${url(destination)}";\n`);
    return `${imports.join("")}@layer ${THEME_LAYER} {\n${sheets.join("\n")}}\n`;
  },
);

/**
 * The theme under fixed names, by path from the mount's prefix.
 * @deprecated It serves the pages that sites wrote by hand, and layouts that give `siteChrome` no `styles`.
 */
export function unhashedTheme(prefix: string, styles: readonly URL[]): Record<string, ProductionRule> {
  const stylesheet = fromIndex((entries) =>
    UnhashedStylesheet({
      sheets: [...THEME_SHEETS, ...styles].map((file) => readFileSync(file, "utf8")),
      overrides: overrideDestinations(prefix).filter((wanted) => entries.some((entry) => entry.destination === wanted)),
    }),
  );
  return { [STYLESHEET_PATH]: stylesheet, [SCRIPT_PATH]: copy(THEME_SCRIPT) };
}
