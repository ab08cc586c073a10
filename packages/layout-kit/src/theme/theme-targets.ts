import { readFileSync } from "node:fs";
import {
  type AnyRenderer,
  copy,
  defineRenderer,
  escapeHtml,
  fromIndex,
  type ProductionRule,
  settings,
  type Target,
  url,
} from "@kitchensink/core";

// From a mount's prefix.
export const STYLESHEET_PATH = "theme/style.css";
export const SCRIPT_PATH = "theme/script.js";
export const ICON_PATH = "theme/icon.svg";
const OVERRIDES_PATH = "css/theme.css";

const asset = (path: string): URL => new URL(`../../assets/${path}`, import.meta.url);
const SHEETS = ["variables", "prose", "code", "chrome", "print"].map((name) => asset(`styles/${name}.css`));

interface StylesheetProps {
  readonly sheets: readonly string[];
  /** The site's own `theme.css` files. */
  readonly overrides: readonly string[];
}

// Rules in a layer lose to all others, so a site or an extension overrides the theme with any selector, in any order.
const Stylesheet = defineRenderer("stylesheet", ({ sheets, overrides }: StylesheetProps) => {
  const imports = overrides.map((destination) => `@import "${url(destination)}";\n`);
  return `${imports.join("")}@layer kitchensink {\n${sheets.join("\n")}}\n`;
});

const Icon = defineRenderer("icon", () => {
  const initial = /[\p{L}\p{N}]/u.exec(settings().title)?.[0].toUpperCase() ?? "";
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#0a6c68"/><text x="16" y="23" fill="#fff" font-family="sans-serif" font-size="20" font-weight="700" text-anchor="middle">${escapeHtml(initial)}</text></svg>\n`;
});

/** For the `renderers` of a layout that uses `themeTargets`. */
export const themeRenderers: readonly AnyRenderer[] = [Stylesheet, Icon];

/** The theme's stylesheet, script and icon, which `Document` links to. `styles` are the layout's own CSS files. */
export function themeTargets(prefix: string, styles: readonly URL[] = []): Target[] {
  const stylesheet = fromIndex((entries) => {
    const candidates = [...new Set([`/${OVERRIDES_PATH}`, prefix + OVERRIDES_PATH])];
    return Stylesheet({
      sheets: [...SHEETS, ...styles].map((file) => readFileSync(file, "utf8")),
      overrides: candidates.filter((candidate) => entries.some(({ destination }) => destination === candidate)),
    });
  });
  const target = (path: string, productionRule: ProductionRule): Target => ({
    destination: prefix + path,
    productionRule,
    summary: { kind: "asset" },
    fallback: true,
  });
  return [
    target(STYLESHEET_PATH, stylesheet),
    target(SCRIPT_PATH, copy(asset("script.js"))),
    target(ICON_PATH, Icon({})),
  ];
}
