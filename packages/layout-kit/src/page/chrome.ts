import { decodePath, type Site, shared } from "@kitchensink/core";
import { languagesOf, ownMount, partsFor, versionsOf } from "../editions/related-mounts.ts";
import { type Choice, languageChoice, versionChoice } from "../editions/switcher.tsx";
import { type SiteFrame, siteFrame } from "../frame/site-frame.ts";
import { type ThemeAssets, themeAssets } from "../theme/theme-assets.ts";
import { ICON_PATH } from "../theme/theme-files.ts";

export interface ChromeLink {
  /** A destination, or a full URL. */
  readonly url: string;
  readonly title: string;
}

/** What every page of a mount shows around its content. */
export interface Chrome extends SiteFrame {
  readonly prefix: string;
  readonly favicon: string;
  /** The home page of the reader's language. Default: `/`. */
  readonly home?: string | undefined;
  /** What the switchers offer, where the mount has several languages or versions. */
  readonly languages?: readonly Choice[] | undefined;
  readonly versions?: readonly Choice[] | undefined;
  /** In an older version of a manual, the prefix of the current one. */
  readonly versionOf?: string | undefined;
  /** Each mount but the root, in the reader's language and in its current version. */
  readonly mounts: readonly ChromeLink[];
  /** The site's own `search-box.js`, which takes the place of our search. */
  readonly searchScript: string | undefined;
  /** The theme's hashed files. Without them, pages link those that `themeTargets` publishes under fixed names. */
  readonly theme?: ThemeAssets | undefined;
}

export interface ChromeOptions {
  /** The layout's own stylesheets, if only an empty list. They are bundled with the theme's, under a hashed name. */
  readonly styles?: readonly URL[] | undefined;
}

/** The ids in this package's markup, for a layout's `reservedIds`. */
export const RESERVED_IDS: readonly string[] = ["site-navigation", "search-box", "main-content"];

const FAVICON = /^(?:static\/)?favicon\.(?:svg|png|ico)$/i;

/** A language has the icon of the folder that it shares with the default language. */
function sharedIcon(site: Site): string | undefined {
  if (!ownMount(site).language?.translationOf) return undefined;
  const paths = ["svg", "png", "ico"].flatMap((ending) => [`static/favicon.${ending}`, `favicon.${ending}`]);
  return paths.map((path) => site.find(path)?.url).find((found) => found !== undefined);
}

/** Call it once in `siteTargets`, and give the result to every page. */
export function siteChrome(site: Site, { styles }: ChromeOptions = {}): Chrome {
  const { prefix, files, mounts } = site;
  const own = ownMount(site);
  const [root, ...parts] = partsFor(own, mounts);
  return shared({
    ...siteFrame(site),
    prefix,
    home: root?.prefix,
    languages: languagesOf(own, mounts).map(languageChoice),
    versions: versionsOf(own, mounts).map(versionChoice),
    versionOf: own.versionOf,
    favicon: files.findLast(({ path }) => FAVICON.test(path))?.url ?? sharedIcon(site) ?? prefix + ICON_PATH,
    mounts: parts.map((mount) => ({ url: mount.prefix, title: mount.title ?? nameOfFolder(mount.prefix) })),
    searchScript: files.find(({ path }) => path === "search-box.js")?.url,
    theme: styles && themeAssets(site, styles),
  });
}

function nameOfFolder(prefix: string): string {
  const name = decodePath(prefix.split("/").at(-2) ?? "");
  return name.charAt(0).toUpperCase() + name.slice(1);
}
