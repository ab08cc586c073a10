import { element, optionsOf } from "./elements.js";
import { mountFilter } from "./mount-filter.js";
import { openOwnIndex } from "./own-index.js";
import { openPagefindIndex } from "./pagefind-index.js";

const PAGES_AT_ONCE = 8;
const TYPING_PAUSE_MS = 100;

/** Turns a dialog with a text field into a combobox: focus stays in the field, and the arrow keys choose a result. */
export function completeDialog({ dialog, input, words, mounts, searchIndex, wasEnterPressed }) {
  const close = element("button", { type: "button", class: "ks-search-close" }, words.searchClose);
  const status = element("p", { role: "status" });
  const list = element("div", { role: "listbox", id: "ks-search-results", "aria-label": words.search, hidden: "" });
  const more = element("button", { type: "button", class: "ks-search-more", hidden: "" }, words.searchMore);
  const field = { role: "combobox", "aria-controls": list.id, "aria-autocomplete": "list", "aria-expanded": false };
  for (const [name, value] of Object.entries(field)) input.setAttribute(name, value);
  Object.assign(input, { autocomplete: "off", autocapitalize: "off", spellcheck: false, enterKeyHint: "go" });
  const filter = mountFilter(words, JSON.parse(mounts));
  dialog.append(close, status, filter.menu, list, more);

  const siteRoot = searchIndex.replace(/\/[^/]+\/$/, "");
  let opening;
  let failures = 0;
  let unshown = [];
  let active = -1;
  let searches = 0;
  let settled = Promise.resolve();

  async function openIndex() {
    // To name Pagefind's folder in this script would have every site build that index too.
    opening ??= (searchIndex.endsWith("/ks-search/") ? openOwnIndex : openPagefindIndex)(searchIndex, failures);
    const index = await opening;
    filter.offer(index.groups);
    return index;
  }

  /** The next search opens the index afresh: the network may be back, or the site deployed anew. */
  function fail() {
    opening = undefined;
    failures++;
    list.replaceChildren();
    list.hidden = more.hidden = true;
    input.ariaExpanded = false;
    activate(-1);
    status.textContent = words.searchFailed;
  }

  function activate(index) {
    list.children[active]?.removeAttribute("aria-selected");
    active = index;
    const chosen = list.children[index];
    if (!chosen) return input.removeAttribute("aria-activedescendant");
    chosen.setAttribute("aria-selected", true);
    input.setAttribute("aria-activedescendant", chosen.id);
    chosen.scrollIntoView({ block: "nearest" });
  }

  /** False where a later search has taken over. */
  async function show(results, { replace }) {
    const turn = searches;
    const pages = await Promise.all(results.splice(0, PAGES_AT_ONCE).map((result) => result.load()));
    if (turn !== searches) return false;
    if (replace) list.replaceChildren();
    const first = list.children.length;
    for (const link of pages.flatMap((page) => optionsOf(page, siteRoot)))
      list.appendChild(link).id = `ks-search-${list.children.length}`;
    unshown = results;
    more.hidden = unshown.length === 0;
    list.hidden = list.children.length === 0;
    input.ariaExpanded = !list.hidden;
    activate(first);
    return true;
  }

  async function search() {
    const turn = ++searches;
    const query = input.value.trim();
    if (query && list.hidden) status.textContent = words.searchLoading;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (turn !== searches) return;
    const index = await openIndex();
    const options = { groups: filter.chosenGroups(), language: document.documentElement.lang };
    const results = query ? await index.search(input.value, options) : [];
    const count = results.length;
    if (turn !== searches || !(await show([...results], { replace: true }))) return;
    const told = count > 0 ? words.searchCount : words.searchNone;
    status.textContent = query && told.replace(/\{(count|query)\}/g, (_, name) => ({ count, query })[name]);
  }

  function startSearch() {
    settled = search().catch(fail);
  }

  function showMore() {
    input.focus();
    if (unshown.length > 0) show(unshown.splice(0), { replace: false }).catch(fail);
  }

  const keys = {
    ArrowDown: () => (active + 1 < list.children.length ? activate(active + 1) : showMore()),
    ArrowUp: () => activate(Math.max(0, active - 1)),
    Enter() {
      if (!opening) startSearch();
      // Someone who types fast presses Enter before the results are there.
      settled.then(() => dialog.open && list.children[active]?.click());
    },
  };
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  input.addEventListener("input", startSearch);
  filter.menu.addEventListener("change", startSearch);
  more.addEventListener("click", showMore);
  dialog.addEventListener("click", ({ target, clientX, clientY }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const onBackdrop = target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
    // A result on this same page loads nothing, so the dialog would stay over it.
    if (onBackdrop || target === close || target.closest("a")) dialog.close();
  });
  openIndex().catch(fail);
  if (input.value) startSearch();
  if (wasEnterPressed) keys.Enter();
}
