import { Content, settings, url } from "@kitchensink/core";
import type { VNode } from "preact";
import { Switcher } from "../editions/switcher.tsx";
import { flatMenu, MenuEntry } from "../frame/menu.tsx";
import type { MenuItem } from "../frame/settings.ts";
import { word } from "../language/words.ts";
import type { Chrome, ChromeLink } from "./chrome.ts";
import { drawnOnce } from "./drawn-once.ts";
import type { PageHead } from "./head.tsx";

interface SiteHeaderProps {
  readonly chrome: Chrome;
  readonly page: PageHead;
  /** The layout's own, shown after the menu and the mounts. */
  readonly links?: readonly ChromeLink[] | undefined;
}

const withoutIndex = (destination: string): string => destination.replace(/\/index\.html$/, "/");
const isSamePage = (a: string, b: string): boolean => withoutIndex(a) === withoutIndex(b);

/** The bar at the top: the site's logo and name, its menu and mounts, the switchers, the search box and the switch between light and dark. */
export function SiteHeader(props: SiteHeaderProps): VNode {
  const { chrome, page, links = [] } = props;
  if (dependsOnUrl(props)) return drawBar(props);
  const variant = JSON.stringify(["header", page.lang, page.css === undefined, links]);
  return <Content of={drawnOnce(chrome, variant, () => drawBar(props))} />;
}

/** A switcher leads to the same page elsewhere, and a link to the page itself is marked. */
function dependsOnUrl({ chrome, page, links = [] }: SiteHeaderProps): boolean {
  if (chrome.languages?.length || chrome.versions?.length) return true;
  const leadsHere = ({ url: to, children }: MenuItem): boolean =>
    (to !== undefined && isSamePage(to, page.url)) || Boolean(children?.some(leadsHere));
  return [chrome.menu ?? [], chrome.mounts, links].some((items) => items.some(leadsHere));
}

function drawBar({ chrome, page, links = [] }: SiteHeaderProps): VNode {
  const here = { prefix: chrome.prefix, url: page.url };
  const themed = page.css === undefined;
  const section = chrome.versionOf ?? chrome.prefix;
  function currentOf(to: string): "page" | "true" | undefined {
    if (isSamePage(to, page.url)) return "page";
    return isSamePage(to, section) && section !== (chrome.home ?? "/") ? "true" : undefined;
  }
  const { menu = [], logo } = chrome;
  const menuLinks = flatMenu(menu);
  const others = [...chrome.mounts, ...(themed ? links : [])].filter(
    (link) => !menuLinks.some(({ url }) => url && isSamePage(url, link.url)),
  );
  const anchors = [...(themed ? menu : menuLinks), ...others].map((item) => (
    <MenuEntry item={item} currentOf={currentOf} />
  ));
  // A site's own stylesheet expects a short row of links, each a child of the bar.
  return (
    <nav id="site-navigation" class="nav" aria-label={word("siteNavigation", page.lang)}>
      <a class="site-title" href={url(chrome.home ?? "/")}>
        {themed && logo && <img src={url(logo)} alt="" />}
        {(themed && settings().title) || word("home", page.lang)}
      </a>
      {themed && anchors.length > 0 ? <div class="site-links">{anchors}</div> : anchors.map((anchor) => [" ", anchor])}
      <Switcher
        name={word("version", page.lang)}
        choices={chrome.versions}
        current={here}
        counterparts={page.versions}
      />
      <Switcher
        name={word("language", page.lang)}
        choices={chrome.languages}
        current={here}
        counterparts={page.translations}
      />
      <div id="search-box">{chrome.searchScript && <script src={url(chrome.searchScript)} async />}</div>
      {themed && <button type="button" class="scheme-switch" aria-label={word("switchScheme", page.lang)} />}
    </nav>
  );
}
