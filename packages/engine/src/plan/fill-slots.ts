import { addSlots, type Extension, type Site, type Slots, shared } from "@kitchensink/core";
import type { SlotEntry } from "../load/records.ts";
import type { MountContents } from "./mount-contents.ts";
import { slotReader } from "./read-slots.ts";

/** Calls one of an extension's hooks. A failure is reported, and gives nothing. */
type Ask = <Result>(plugin: number, hook: (extension: Extension) => Result) => Result | undefined;

/** What one plugin puts in slots, with its place among the extensions. */
interface Addition {
  readonly plugin: number;
  readonly slots: Slots | undefined;
}

function loaded([slot, plugin, item]: SlotEntry): Addition {
  return { plugin, slots: { [slot]: [item] } };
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
  const everywhere = ofSite.flatMap((slots, plugin) => (slots ? { plugin, slots } : []));
  const asked = ofArticles.flatMap((answers, plugin) => (answers ? { plugin, answers } : []));
  const siteSlots = shared(addSlots(first, ...ofSite));
  articles.forEach(({ article, slots = [] }, index) => {
    if (slots.length === 0 && asked.every(({ answers }) => !answers[index])) article.slots = siteSlots;
    else {
      const answered = asked.map(({ plugin, answers }): Addition => ({ plugin, slots: answers[index] }));
      const additions = [...everywhere, ...answered, ...slots.map(loaded)].sort((a, b) => a.plugin - b.plugin);
      article.slots = addSlots(first, ...additions.map((addition) => addition.slots));
    }
  });
  return siteSlots;
}
