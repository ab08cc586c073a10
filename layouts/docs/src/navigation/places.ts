import { isRootRelative } from "@kitchensink/core";
import { type Entry, hasPage, type Link } from "./outline.ts";
import { type SidebarRow, type Step, sidebarsOf } from "./sidebar.ts";

export interface Crumb {
  readonly title: string;
  readonly url: string | undefined;
}

/** What a page shows of the rest of the manual. */
export interface Navigation {
  readonly sidebar: readonly SidebarRow[];
  /** The groups that it is in, outermost first. */
  readonly trail: readonly Crumb[];
  readonly previous?: Link | undefined;
  readonly next?: Link | undefined;
}

export interface Place {
  readonly entry: Entry & Link;
  readonly navigation: Navigation;
}

const linkTo = (place: Place | undefined): Link | undefined =>
  place && { title: place.entry.title, url: place.entry.url };

/** A link to a page of the site that no article of the manual gives, such as an extension's. */
export const isOwnLink = (entry: Entry): entry is Entry & Link => !hasPage(entry) && isRootRelative(entry.url ?? "");

/** Each entry that has a page or links to one of the site's, the root first. Previous and next step between articles. */
export function placesIn(root: Entry): Place[] {
  const sidebarAt = sidebarsOf(root);
  const places: Place[] = [];

  function visit(entry: Entry, path: readonly Step[], trail: readonly Crumb[]): void {
    if (hasPage(entry) || isOwnLink(entry)) {
      const sidebar = sidebarAt(entry.children ? [...path, { group: entry, index: 0 }] : path);
      places.push({ entry, navigation: { sidebar, trail } });
    }
    const inner = entry.children && entry !== root ? [...trail, { title: entry.title, url: entry.url }] : trail;
    for (const [index, child] of entry.children?.entries() ?? [])
      visit(child, [...path, { group: entry, index }], inner);
  }

  visit(root, [], []);
  const written = places.filter(({ entry }) => entry.article);
  let position = 0;
  return places.map(({ entry, navigation }) => {
    if (!entry.article) return { entry, navigation };
    const [previous, next] = [linkTo(written[position - 1]), linkTo(written[++position])];
    return { entry, navigation: { ...navigation, previous, next } };
  });
}
