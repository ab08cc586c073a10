import { element } from "./elements.js";

/** A mount goes by its title where that tells it from the others, and by its path otherwise. */
function mountsOf(groups) {
  const mounts = groups.map((group) => {
    const [prefix, title] = group.split("\n");
    return { group, prefix, title };
  });
  return mounts.map(({ group, prefix, title }) => {
    const isOwnTitle = prefix === "/" || mounts.filter((other) => other.title === title).length === 1;
    return { group, prefix, label: (isOwnTitle && title) || decodeURI(prefix).replace(/^\/(.+)\/$/, "$1") };
  });
}

/** A menu of the mounts to search in. It stays hidden on a site that has only one. */
export function mountFilter(words) {
  const menu = element("select", { "aria-label": words.searchIn, hidden: "" });
  let choices = [];
  return {
    menu,
    /** The index's groups that the reader has chosen; `undefined` for all. */
    chosenGroups: () => choices[menu.selectedIndex]?.groups,
    /** Fills the menu, and chooses the mounts that the page names. */
    offer(groups) {
      if (choices.length > 0 || groups.length < 2) return;
      const mounts = mountsOf(groups);
      const named = document.querySelector('meta[name="ks:search-mounts"]')?.content.split(/\s+/) ?? [];
      const own = mounts.filter(({ prefix }) => named.includes(prefix));
      const choiceOf = (some) => ({
        label: some.map(({ label }) => label).join(", "),
        groups: some.map(({ group }) => group),
      });
      const others = mounts.filter((mount) => own.length > 1 || mount !== own[0]);
      const lists = [own, ...others.map((mount) => [mount])].filter((some) => some.length > 0);
      choices = [{ label: words.searchEverywhere }, ...lists.map(choiceOf)];
      menu.append(...choices.map(({ label }) => element("option", {}, label)));
      menu.selectedIndex = own.length > 0 ? 1 : 0;
      menu.hidden = false;
    },
  };
}
