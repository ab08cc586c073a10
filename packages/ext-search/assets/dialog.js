const PAGES_AT_ONCE = 8;
const SECTIONS_PER_PAGE = 3;
const TYPING_PAUSE_MS = 100;

function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

/** Pagefind's excerpt is HTML. Only its text and its marks are taken, without the title that it may start with. */
function excerpt(html, title) {
  const parsed = document.createElement("template");
  parsed.innerHTML = html;
  let skipped = parsed.content.textContent.startsWith(`${title}. `) ? title.length + 2 : 0;
  const parts = [...parsed.content.childNodes].map(({ nodeName, textContent }) => {
    const text = textContent.slice(skipped);
    skipped = Math.max(0, skipped - textContent.length);
    return text && nodeName === "MARK" ? element("mark", {}, text) : text;
  });
  return element("span", { class: "ks-search-excerpt" }, ...parts);
}

function option(kind, href, title, html) {
  const heading = element("span", { class: "ks-search-title" }, title);
  const link = element("a", { role: "option", class: kind, href, tabindex: -1 }, heading);
  if (html) link.append(excerpt(html, title));
  return link;
}

/** A page, then those of its sections that match most often, in their own order. */
function optionsOf({ url, meta, excerpt: pageExcerpt, sub_results: parts }) {
  const sections = parts.filter(({ anchor }) => anchor && anchor.element !== "h1");
  const best = sections.toSorted((a, b) => b.locations.length - a.locations.length).slice(0, SECTIONS_PER_PAGE);
  const opening = sections.length === 0 ? pageExcerpt : parts.find((part) => !sections.includes(part))?.excerpt;
  return [
    option("ks-search-page", url, meta.title || url, opening),
    ...sections
      .filter((part) => best.includes(part))
      .map((part) => option("ks-search-section", part.url, part.title, part.excerpt)),
  ];
}

async function loadPagefind(searchIndex) {
  const pagefind = await import(`${searchIndex}pagefind.js`);
  await pagefind.options({ basePath: searchIndex, baseUrl: searchIndex.replace(/[^/]+\/$/, ""), excerptLength: 18 });
  await pagefind.init();
  return pagefind;
}

/** Turns a dialog with a text field into a combobox: focus stays in the field, and the arrow keys choose a result. */
export function completeDialog({ dialog, input, words, searchIndex }) {
  const close = element("button", { type: "button", class: "ks-search-close" }, words.searchClose);
  const status = element("p", { role: "status" });
  const list = element("div", { role: "listbox", id: "ks-search-results", "aria-label": words.search, hidden: "" });
  const more = element("button", { type: "button", class: "ks-search-more", hidden: "" }, words.searchMore);
  const field = { role: "combobox", "aria-controls": list.id, "aria-autocomplete": "list", "aria-expanded": false };
  for (const [name, value] of Object.entries(field)) input.setAttribute(name, value);
  Object.assign(input, { autocomplete: "off", autocapitalize: "off", spellcheck: false, enterKeyHint: "go" });
  dialog.append(close, status, list, more);

  const pagefind = loadPagefind(searchIndex);
  pagefind.catch(fail);
  let unshown = [];
  let active = -1;
  let searches = 0;
  let settled = Promise.resolve();

  function fail() {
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
    const pages = await Promise.all(results.splice(0, PAGES_AT_ONCE).map((result) => result.data()));
    if (turn !== searches) return false;
    if (replace) list.replaceChildren();
    const first = list.children.length;
    for (const link of pages.flatMap(optionsOf)) list.appendChild(link).id = `ks-search-${list.children.length}`;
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
    const results = query ? (await (await pagefind).search(query)).results : [];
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
    // Someone who types fast presses Enter before the results are there.
    Enter: () => settled.then(() => list.children[active]?.click()),
  };
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  input.addEventListener("input", startSearch);
  more.addEventListener("click", showMore);
  dialog.addEventListener("click", ({ target, clientX, clientY }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const onBackdrop = target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
    // A result on this same page loads nothing, so the dialog would stay over it.
    if (onBackdrop || target === close || target.closest("a")) dialog.close();
  });
  if (input.value) startSearch();
}
