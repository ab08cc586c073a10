// The theme's script. Every page reads without it.
(() => {
  const root = document.documentElement;
  const words = document.currentScript.dataset;
  const SCHEME_KEY = "kitchensink-scheme";
  const HEADINGS = "main :is(h1, h2, h3, h4, h5, h6)[id]";

  root.classList.add("scripted");
  try {
    root.dataset.scheme = localStorage.getItem(SCHEME_KEY) ?? "";
  } catch {
    // Where storage is blocked, the system's scheme stands.
  }

  function switchScheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const chosen = (root.dataset.scheme || system) === "dark" ? "light" : "dark";
    // Choosing what the system has goes back to following it.
    root.dataset.scheme = chosen === system ? "" : chosen;
    try {
      localStorage.setItem(SCHEME_KEY, root.dataset.scheme);
    } catch {
      // The choice then lasts for this page.
    }
  }

  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
  // An island redraws its own elements, and would lose what was added to them.
  const outsideIslands = (selector) => document.querySelectorAll(`${selector}:not([data-island] *)`);

  function addAnchor(heading) {
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.append(create("a", { className: "heading-anchor", href, ariaLabel: words.anchor }));
  }

  /** Code as it stands after the change that it shows, so without its removed lines. */
  function textToCopy(code) {
    const copy = code.cloneNode(true);
    for (const line of copy.querySelectorAll("del.ks-line")) {
      line.nextSibling?.deleteData?.(0, 1);
      line.remove();
    }
    return copy.textContent.replace(/\n$/, "");
  }

  function addCopyButton(code) {
    const button = create("button", {
      type: "button",
      className: "copy-button",
      textContent: words.copy,
      ariaLive: "polite",
    });
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(textToCopy(code));
        button.textContent = words.copied;
        setTimeout(() => button.replaceChildren(words.copy), 2000);
      } catch {
        // Plain HTTP has no clipboard: leave the code selected for the reader to copy.
        getSelection().selectAllChildren(code);
      }
    });
    const block = code.parentElement;
    const frame = create("div", { className: "code-frame" });
    block.replaceWith(frame);
    frame.append(block, button);
  }

  /** What scrolls sideways must be within the keyboard's reach. */
  function focusWhatScrolls() {
    const observer = new ResizeObserver((changes) => {
      for (const { target } of changes) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    });
    for (const block of document.querySelectorAll("main :is(pre, table, math[display=block])")) observer.observe(block);
  }

  function followReading() {
    const links = [...document.querySelectorAll(".toc a")];
    const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
    const topOf = (heading) => heading?.getBoundingClientRect().top;
    function headingBeingRead() {
      const isAtEnd = scrollY + innerHeight >= root.scrollHeight - 2;
      // The last headings cannot reach the top of the window, so there the one that was asked for is marked.
      const wanted = document.querySelector(":target");
      if (headings.includes(wanted) && topOf(wanted) >= 0 && (isAtEnd || topOf(wanted) < innerHeight / 4))
        return wanted;
      return headings.findLast((heading) => topOf(heading) < (isAtEnd && scrollY > 0 ? innerHeight : innerHeight / 4));
    }
    function mark() {
      const current = headingBeingRead();
      links.forEach((link, index) => {
        link.ariaCurrent = current && headings[index] === current ? "true" : null;
      });
    }
    if (links.length === 0) return;
    for (const event of ["scroll", "hashchange"]) addEventListener(event, mark, { passive: true });
    mark();
  }

  function closeMenus(event) {
    for (const menu of document.querySelectorAll("#site-navigation details[open]")) {
      if (event.key === "Escape") menu.querySelector("summary").focus();
      if (event.key === "Escape" || (event.type === "click" && !menu.contains(event.target))) menu.open = false;
    }
  }

  addEventListener("click", closeMenus);
  addEventListener("keydown", closeMenus);
  addEventListener("DOMContentLoaded", () => {
    document.querySelector(".scheme-switch")?.addEventListener("click", switchScheme);
    outsideIslands(HEADINGS).forEach(addAnchor);
    outsideIslands("main pre > code").forEach(addCopyButton);
    focusWhatScrolls();
    followReading();
  });
})();
