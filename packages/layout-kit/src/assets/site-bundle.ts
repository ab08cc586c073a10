import { defineSettings, type PluginSettings, type Site, type Slots } from "@kitchensink/core";
import * as v from "valibot";

const description = "Stylesheets and scripts to bundle and link from every page, by path from the source folder";
const entry = v.pipe(
  v.string(),
  v.regex(/\.(?:css|[cm]?[jt]sx?)$/i, "this is no stylesheet or script\nhint: name a .css, .js, .ts or .tsx file"),
);

export const bundleSettings: PluginSettings<{ bundle: string[] }> = defineSettings({
  bundle: v.optional(v.pipe(v.array(entry), v.description(description)), []),
});

/** Links the site's own stylesheets and scripts from every page. */
export function bundleSlots(site: Site): Slots | undefined {
  const { bundle } = bundleSettings.read(site.settings);
  return bundle.length > 0 ? { head: [site.useAssets(bundle.map((source) => ({ source }))).tags] } : undefined;
}
