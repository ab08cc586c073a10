import { type Article, type Diagnostic, type Site, shared } from "@kitchensink/core";
import { isNotFoundPage, isTemplate, siteChrome } from "@kitchensink/layout-kit";
import { configuredOutline } from "./navigation/configured.ts";
import { type Entry, frontMatter } from "./navigation/outline.ts";
import { isOwnLink, type Navigation, type Place, placesIn } from "./navigation/places.ts";
import type { DocsOptions } from "./options.ts";
import { docsScript, STYLES } from "./page/assets.ts";
import type { Frame } from "./page/renderers.tsx";

export interface Manual {
  readonly root: Entry;
  readonly places: readonly Place[];
  /** Published, but in no sidebar. */
  readonly hidden: readonly Article[];
  /** For a page that has no place in the outline. */
  readonly frame: Frame;
  /** For each page that the sidebar names by its URL, what it shows of the manual. */
  readonly linked: ReadonlyMap<string, Navigation>;
}

const isHidden = (article: Article): boolean => frontMatter(article, "sidebar") === false || isNotFoundPage(article);

export function planManual(site: Site, options: DocsOptions, report: (diagnostic: Diagnostic) => void): Manual {
  const pages = site.articles.filter((article) => !isTemplate(article));
  const listed = pages.filter((article) => !isHidden(article));
  const root = configuredOutline(options.sidebar, listed, site.prefix, report);
  const everyPlace = placesIn(root);
  const places = everyPlace.filter(({ entry }) => !isOwnLink(entry));
  const linked = everyPlace.filter(({ entry }) => isOwnLink(entry));
  const chrome = siteChrome(site, { styles: STYLES });
  const title = chrome.mounts.find(({ url }) => url === (chrome.versionOf ?? site.prefix))?.title;
  const mount = shared({ chrome, script: docsScript(site), links: options.headerLinks, title });
  const navigation = { sidebar: places[0]?.navigation.sidebar ?? [], trail: [] };
  return {
    root,
    places,
    hidden: pages.filter(isHidden),
    frame: { mount, navigation },
    linked: new Map(linked.map((place) => [place.entry.url, place.navigation])),
  };
}
