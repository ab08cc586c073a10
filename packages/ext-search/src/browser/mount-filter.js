import { element } from "./elements.js";

/** A menu of the mounts to search in, which are the index's groups. It stays hidden on a site that has only one. */
export function mountFilter(words, labels) {
  const menu = element("select", { "aria-label": words.searchIn, hidden: "" });
  let choices = [];
  return {
    menu,
    /** The groups that the reader has chosen; `undefined` for all. */
    chosenGroups: () => choices[menu.selectedIndex],
    /** Fills the menu, and chooses the mounts that the page names. */
    offer(groups) {
      if (choices.length > 0 || groups.length < 2) return;
      const named = document.querySelector('meta[name="ks:search-mounts"]')?.content.split(/\s+/) ?? [];
      const own = groups.filter((group) => named.includes(group));
      const others = groups.filter((group) => own.length > 1 || group !== own[0]);
      choices = [undefined, ...(own.length > 0 ? [own] : []), ...others.map((group) => [group])];
      const labelOf = (some) => some?.map((group) => labels[group] ?? group).join(", ") ?? words.searchEverywhere;
      menu.append(...choices.map((some) => element("option", {}, labelOf(some))));
      menu.selectedIndex = own.length > 0 ? 1 : 0;
      menu.hidden = false;
    },
  };
}
