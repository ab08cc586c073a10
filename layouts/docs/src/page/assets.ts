import { type Assets, copy, type Site, type Target } from "@kitchensink/core";
import { themeTargets } from "@kitchensink/layout-kit";

const asset = (name: string): URL => new URL(`../../assets/${name}`, import.meta.url);

/** The layout's own stylesheets, which join the theme's. */
export const STYLES: readonly URL[] = ["columns.css", "sidebar.css", "page.css"].map(asset);
const SCRIPT = asset("docs.js");
/** From a mount's prefix. Pages link the hashed copy, unless the site publishes its own file here. */
const SCRIPT_PATH = "theme/docs.js";

export function docsScript(site: Site): Assets {
  return site.useAssets([SCRIPT, site.prefix + SCRIPT_PATH]);
}

/** The files that have fixed names, which a site's own pages may link. */
export function fixedAssets(prefix: string): Target[] {
  const script = { destination: prefix + SCRIPT_PATH, productionRule: copy(SCRIPT), summary: { kind: "asset" } };
  return [...themeTargets(prefix, STYLES), { ...script, fallback: true }];
}
