// The script that DEV mode adds to every page: live reload, the error overlay and the toolbar.
import { element } from "./element.js";
import { createOverlay } from "./overlay.js";
import { reloadInPlace, restoreScroll } from "./scroll.js";
import { createToolbar } from "./toolbar.js";

const version = document.querySelector("script[data-kitchen-sink-version]")?.dataset.kitchenSinkVersion;

// In a shadow root and outside the body, where the site's styles and scripts do not meet it.
const host = element("kitchen-sink-dev", { hidden: true });
const overlay = createOverlay();
const toolbar = createToolbar({ showProblems: overlay.open });
const styles = element("link", { rel: "stylesheet", href: new URL("styles.css", import.meta.url) });
styles.addEventListener("load", () => host.removeAttribute("hidden"));
host.attachShadow({ mode: "open" }).append(styles, overlay.element, toolbar.element, toolbar.room);
// Another site could frame the page, and lure a click onto Publish.
if (window.top === window) document.documentElement.append(host);

let events;

function listen() {
  events?.close();
  events = new EventSource(new URL("../events", import.meta.url));
  events.addEventListener("error", toolbar.disconnected);
  events.addEventListener("message", ({ data }) => {
    const state = JSON.parse(data);
    if (state.version !== version) {
      events.close();
      toolbar.beforeReload().then(reloadInPlace);
    }
    overlay.update(state);
    toolbar.update(state);
  });
}

// A browser opens at most six connections to a server, so only the tabs in view hold one.
document.addEventListener("visibilitychange", () => (document.hidden ? events?.close() : listen()));
if (!document.hidden) listen();
restoreScroll();
