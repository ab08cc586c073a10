// Makes a set of tabs of each run of panels. Sets that have the same labels stay in step, on this page and the next.
const STORAGE_KEY = "kitchensink-tabs";
const REMEMBERED_LABELS = 30;

/** For each sync key, the labels that the reader has chosen, the latest first. */
function readChoices() {
  try {
    return new Map(JSON.parse(localStorage.getItem(STORAGE_KEY)));
  } catch {
    return new Map();
  }
}

function remember(syncKey, label) {
  const choices = readChoices();
  const others = (choices.get(syncKey) ?? []).filter((other) => other !== label);
  choices.set(syncKey, [label, ...others].slice(0, REMEMBERED_LABELS));
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...choices]));
  } catch {
    // Where storage is blocked, the choice lasts for this page.
  }
}

function createButton(panel, id) {
  const button = Object.assign(document.createElement("button"), { type: "button", id: `${id}-label` });
  // A link inside a button could not be followed, so the label keeps only its words.
  button.append(...panel.firstElementChild.cloneNode(true).childNodes);
  for (const link of button.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  for (const anchor of button.querySelectorAll("[id]")) anchor.removeAttribute("id");
  if (panel.dataset.icon) button.dataset.icon = panel.dataset.icon;
  panel.id ||= id;
  panel.setAttribute("role", "tabpanel");
  panel.setAttribute("aria-labelledby", button.id);
  button.setAttribute("role", "tab");
  button.setAttribute("aria-controls", panel.id);
  return button;
}

function show({ panels, buttons }, chosen) {
  if (chosen < 0) return;
  panels.forEach((panel, index) => {
    // "until-found" lets the browser's own search look inside, and open the panel.
    if (index === chosen) panel.removeAttribute("hidden");
    else panel.setAttribute("hidden", "until-found");
    panel.tabIndex = buttons[index].tabIndex = index === chosen ? 0 : -1;
    buttons[index].setAttribute("aria-selected", index === chosen);
  });
}

function choose(set, index) {
  const [button, label] = [set.buttons[index], set.labels[index]];
  const top = button.getBoundingClientRect().top;
  for (const other of sets)
    if (other.syncKey === set.syncKey) show(other, other === set ? index : other.labels.indexOf(label));
  // Sets further up may have changed their height.
  scrollBy({ top: button.getBoundingClientRect().top - top, behavior: "instant" });
  button.focus({ preventScroll: true });
  remember(set.syncKey, label);
}

function moveByKey(set, index, event) {
  const count = set.buttons.length;
  const step = getComputedStyle(event.target).direction === "rtl" ? -1 : 1;
  const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  choose(set, (next + count) % count);
}

function createSet(first, number) {
  const panels = [first];
  while (panels.at(-1).nextElementSibling?.matches(".ks-tab:not(.ks-tab-first)"))
    panels.push(panels.at(-1).nextElementSibling);
  const buttons = panels.map((panel, index) => createButton(panel, `ks-tab-${number}-${index}`));
  const labels = buttons.map((button) => button.textContent.trim());
  const set = { panels, buttons, labels, syncKey: first.parentElement.dataset.syncKey ?? "" };
  buttons.forEach((button, index) => {
    button.addEventListener("click", () => choose(set, index));
    button.addEventListener("keydown", (event) => moveByKey(set, index, event));
    panels[index].addEventListener("beforematch", () => show(set, index));
  });
  const list = Object.assign(document.createElement("div"), { className: "ks-tab-list" });
  list.setAttribute("role", "tablist");
  list.append(...buttons);
  first.before(list);
  show(
    set,
    Math.max(
      0,
      panels.findIndex((panel) => panel.matches(".ks-tab-selected")),
    ),
  );
  return set;
}

function showChoices() {
  const choices = readChoices();
  for (const set of sets)
    show(set, set.labels.indexOf(choices.get(set.syncKey)?.find((label) => set.labels.includes(label))));
}

/** Opens the panels around what the address points at. */
function showTarget() {
  const target = document.querySelector(":target");
  if (!target?.closest(".ks-tab")) return;
  for (const set of sets)
    show(
      set,
      set.panels.findIndex((panel) => panel.contains(target)),
    );
  // A label is hidden once it has a button.
  const button = target.closest(".ks-tab-label")?.parentElement.getAttribute("aria-labelledby");
  (button ? document.getElementById(button) : target).scrollIntoView();
}

const sets = [...document.querySelectorAll(".ks-tab-first, .ks-tab:not(.ks-tab + *)")].map(createSet);
showChoices();
showTarget();
addEventListener("load", showTarget);
addEventListener("hashchange", showTarget);
addEventListener("storage", ({ key }) => key === STORAGE_KEY && showChoices());
