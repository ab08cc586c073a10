// Destinations, from a mount's prefix. A site that publishes a file at one of these replaces the theme's.
export const STYLESHEET_PATH = "theme/style.css";
export const SCRIPT_PATH = "theme/script.js";
export const ICON_PATH = "theme/icon.svg";

/** Rules in a layer lose to all others, so a site or an extension overrides the theme with any selector, in any order. */
export const THEME_LAYER = "kitchensink";

const asset = (path: string): URL => new URL(`../../assets/${path}`, import.meta.url);

export const THEME_SCRIPT: URL = asset("script.js");
export const THEME_SHEETS: readonly URL[] = ["variables", "prose", "code", "chrome", "menus", "print"].map((name) =>
  asset(`styles/${name}.css`),
);

/** Where a site's own `theme.css` files would be published: the root's, and then the mount's. */
export function overrideDestinations(prefix: string): string[] {
  return [...new Set(["/css/theme.css", `${prefix}css/theme.css`])];
}
