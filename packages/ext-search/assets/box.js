// Draws the button. The dialog and the index are fetched only once it is used.
const box = document.getElementById("search-box");
const {
  searchIndex,
  mounts = "{}",
  words: ownWords = "{}",
} = document.querySelector("script[data-search-index]").dataset;
const words = {
  search: "Search",
  searchClose: "Close",
  searchMore: "More results",
  searchIn: "Search in",
  searchEverywhere: "Everywhere",
  searchNone: "Nothing found for “{query}”",
  searchCount: "Pages found: {count}",
  searchLoading: "Searching…",
  searchFailed: "The search could not be loaded.",
  ...JSON.parse(ownWords),
};

function loadStyles() {
  const link = document.createElement("link");
  link.rel = "stylesheet";
  link.href = new URL("dialog.css", import.meta.url);
  document.head.append(link);
  return new Promise((resolve) => {
    link.onload = link.onerror = resolve;
  });
}

let dialog;
let input;
let isRequested = false;
let failures = 0;
let wasEnterPressed = false;

/** Fetches the rest of the dialog, unless that has begun. A browser remembers an import that failed, by its URL. */
function loadDialog() {
  if (isRequested) return;
  isRequested = true;
  const script = new URL("dialog.js", import.meta.url);
  if (failures > 0) script.search = failures;
  Promise.all([import(script), loadStyles()]).then(
    ([{ completeDialog }]) => {
      dialog.querySelector("p")?.remove();
      completeDialog({ dialog, input, words, mounts, searchIndex, wasEnterPressed });
    },
    () => {
      isRequested = false;
      failures++;
      const status = dialog.querySelector("p") ?? dialog.appendChild(document.createElement("p"));
      Object.assign(status, { role: "status", textContent: words.searchFailed });
    },
  );
}

/** The field is made here and at once, so that no key is lost while the rest loads. */
function open() {
  if (!dialog) {
    dialog = document.createElement("dialog");
    dialog.className = "ks-search";
    dialog.ariaLabel = words.search;
    input = document.createElement("input");
    Object.assign(input, { type: "text", placeholder: words.search, ariaLabel: words.search });
    input.addEventListener("keydown", (event) => {
      wasEnterPressed = event.key === "Enter" && !event.isComposing;
      if (wasEnterPressed) loadDialog();
    });
    input.addEventListener("input", loadDialog);
    dialog.append(input);
    document.body.append(dialog);
  }
  loadDialog();
  if (!dialog.open) dialog.showModal();
  input.select();
}

function isShortcut(event) {
  if (event.altKey || event.defaultPrevented) return false;
  if (event.ctrlKey || event.metaKey) return event.key === "k";
  const [target] = event.composedPath();
  return event.key === "/" && !target.isContentEditable && !target.matches?.("input, textarea, select");
}

if (box) {
  const button = document.createElement("button");
  button.type = "button";
  button.className = "ks-search-button";
  button.ariaLabel = words.search;
  button.ariaHasPopup = "dialog";
  button.ariaKeyShortcuts = "/ Control+K Meta+K";
  button.innerHTML =
    '<svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="8.5" cy="8.5" r="5.5"/><path d="m13 13 4.5 4.5"/></svg>' +
    '<span></span><kbd aria-hidden="true">/</kbd>';
  button.querySelector("span").textContent = words.search;
  button.addEventListener("click", open);
  box.append(button);
  document.addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
}
