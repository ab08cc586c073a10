// Comforts for the docs layout. Its menus open and close without them.
(() => {
  const sidebar = document.getElementById("docs-sidebar");
  const outline = document.getElementById("docs-outline");
  const SCROLL_KEY = "kitchensink-sidebar";

  function revealCurrent() {
    const current = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
    const { top, bottom, height } = sidebar.getBoundingClientRect();
    if (current && (current.top < top || current.bottom > bottom)) sidebar.scrollTop += current.top - top - height / 3;
  }

  try {
    sidebar.scrollTop = Number(sessionStorage.getItem(SCROLL_KEY));
    addEventListener("pagehide", () => sessionStorage.setItem(SCROLL_KEY, sidebar.scrollTop));
  } catch {
    // Where storage is blocked, the sidebar starts at the current page.
  }
  revealCurrent();
  sidebar.addEventListener("toggle", revealCurrent);

  outline?.addEventListener("click", ({ target }) => {
    if (target.closest("a")) outline.togglePopover(false);
  });
  // A drawer that is open while the window widens would stay on top of the page.
  matchMedia("(width >= 52rem)").addEventListener("change", () => sidebar.togglePopover(false));
  matchMedia("(width >= 76rem)").addEventListener("change", () => outline?.togglePopover(false));
})();
