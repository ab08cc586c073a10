import type { Settings } from "@kitchensink/core";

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

export function siteLicense({ license }: Settings): License | undefined {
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
