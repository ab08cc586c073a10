import { type AnyRenderer, defineRenderer, escapeHtml, settings, type Target } from "@kitchensink/core";
import { UnhashedStylesheet, unhashedTheme } from "../deprecated/unhashed-theme.ts";
import { ICON_PATH } from "./theme-files.ts";

const Icon = defineRenderer("icon", () => {
  const initial = /[\p{L}\p{N}]/u.exec(settings().title)?.[0].toUpperCase() ?? "";
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#0a6c68"/><text x="16" y="23" fill="#fff" font-family="sans-serif" font-size="20" font-weight="700" text-anchor="middle">${escapeHtml(initial)}</text></svg>\n`;
});

/** For the `renderers` of a layout that uses `themeTargets`. */
export const themeRenderers: readonly AnyRenderer[] = [UnhashedStylesheet, Icon];

/** The theme's files that have fixed names, such as its icon. `styles` are those that `siteChrome` was given. */
export function themeTargets(prefix: string, styles: readonly URL[] = []): Target[] {
  const rules = { ...unhashedTheme(prefix, styles), [ICON_PATH]: Icon({}) };
  return Object.entries(rules).map(([path, productionRule]) => ({
    destination: prefix + path,
    productionRule,
    summary: { kind: "asset" },
    fallback: true,
  }));
}
