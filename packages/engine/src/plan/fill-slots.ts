import { addSlots, type Extension, type Site, type Slots, shared } from "@kitchensink/core";
import type { SlotEntry } from "../load/records.ts";
import type { MountContents } from "./mount-contents.ts";
import { slotReader } from "./read-slots.ts";

/** Calls one of an extension's hooks. A failure is reported, and gives nothing. */
type Ask = <Result>(plugin: number, hook: (extension: Extension) => Result) => Result | undefined;

function loadedSlots(entries: readonly SlotEntry[], plugin: number): Slots[] {
  return entries.filter((entry) => entry[1] === plugin).map(([slot, , item]) => ({ [slot]: [item] }));
}

/** Sets each article's slots and gives the site's, all in the order of the configuration, after `first`. */
export function fillSlots({ mount, articles }: MountContents, site: Site, first: Slots, ask: Ask): Slots {
  const { extensions } = mount.registry;
  const readers = extensions.map(({ provider }) => slotReader(provider, site.report));
  const ofSite = readers.map((read, plugin) => ask(plugin, (extension) => read(extension.slots?.(site))));
  const ofArticles = readers.map((read, plugin) =>
    ask(
      plugin,
      (extension) => extension.articleSlots && site.articles.map((each) => read(extension.articleSlots?.(each, site))),
    ),
  );
  const asked = ofArticles.filter((answers) => answers !== undefined);
  const siteSlots = shared(addSlots(first, ...ofSite));
  articles.forEach(({ article, slots = [] }, index) => {
    if (slots.length === 0 && asked.every((answers) => !answers[index])) article.slots = siteSlots;
    else {
      const sets: (Slots | undefined)[] = [];
      ofSite.forEach((everywhere, plugin) => {
        sets.push(everywhere, ofArticles[plugin]?.[index], ...loadedSlots(slots, plugin));
      });
      article.slots = addSlots(first, ...sets, ...loadedSlots(slots, extensions.length));
    }
  });
  return siteSlots;
}
