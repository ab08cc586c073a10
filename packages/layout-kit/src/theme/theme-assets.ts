import type { Assets, Site } from "@kitchensink/core";
import {
  overrideDestinations,
  SCRIPT_PATH,
  STYLESHEET_PATH,
  THEME_LAYER,
  THEME_SCRIPT,
  THEME_SHEETS,
} from "./theme-files.ts";

/** The theme's files under their hashed names, which `Document` links. */
export interface ThemeAssets {
  readonly stylesheet: Assets;
  readonly script: Assets;
  /** The site's own `theme.css` files. */
  readonly overrides: Assets;
}

/** `styles` are the layout's own stylesheets, which join the theme's. */
export function themeAssets(site: Site, styles: readonly URL[]): ThemeAssets {
  const { prefix } = site;
  return {
    stylesheet: site.useAssets([...THEME_SHEETS, ...styles, prefix + STYLESHEET_PATH], { layer: THEME_LAYER }),
    script: site.useAssets([THEME_SCRIPT, prefix + SCRIPT_PATH]),
    overrides: site.useAssets(overrideDestinations(prefix)),
  };
}
