import { defineSettings, type PluginSettings, type Settings } from "@kitchensink/core";
import * as v from "valibot";

export interface License {
  /** An SPDX expression. */
  readonly spdx: string;
  readonly holder?: string | undefined;
  readonly year?: number | string | undefined;
}

/** An article as a layout that declares `license` sees it. */
export interface Licensed {
  readonly ext: { readonly license: readonly License[] };
}

const year = v.union([v.number(), v.string()]);
const licenseKey = v.union([
  v.string(),
  v.object({ spdx: v.string(), holder: v.optional(v.string()), year: v.optional(year) }),
]);

/** The `license` key of the configuration. */
export const licenseSettings: PluginSettings<{ readonly license: string | License | undefined }> = defineSettings({
  license: v.optional(v.pipe(licenseKey, v.description("For articles that name none: an SPDX expression"))),
});

export function siteLicense(settings: Settings): License | undefined {
  const { license } = licenseSettings.read(settings);
  return typeof license === "string" ? { spdx: license } : license;
}

/** Such as `© 2026 A. Writer.`; empty where the licence names neither. */
export function copyrightOf({ holder, year }: License): string {
  const owner = [year, holder].filter(Boolean).join(" ");
  return owner && `© ${owner.replace(/\.$/, "")}.`;
}

/** Plain text for a feed entry's rights, from the article's licence or else the site's. */
export function rightsOf(article: Licensed, settings: Settings): string | undefined {
  const license = article.ext.license[0] ?? siteLicense(settings);
  return license && `${copyrightOf(license)} ${license.spdx}`.trim();
}
