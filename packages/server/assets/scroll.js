// Browsers restore the position themselves, but lose it to an error page, which is too short to scroll.
import { recall, remember } from "./memory.js";

const isErrorPage = performance.getEntriesByType("navigation")[0]?.responseStatus >= 400;
/** The position from before the last reload, until this page has taken it. */
let pending = recall("scroll");
if (pending?.href !== location.href) pending = null;

export function reloadInPlace() {
  remember("scroll", pending ?? { href: location.href, left: scrollX, top: scrollY });
  // The browser would otherwise put back the error page's position, after we have put back ours.
  if (isErrorPage && pending) history.scrollRestoration = "manual";
  location.reload();
}

export function restoreScroll() {
  remember("scroll", null);
  if (!pending || isErrorPage) return;
  const restore = () => scrollTo({ left: pending.left, top: pending.top, behavior: "instant" });
  const finish = () => {
    restore();
    pending = null;
    setTimeout(() => Object.assign(history, { scrollRestoration: "auto" }));
  };
  restore();
  // Images and fonts may still make the page longer.
  if (document.readyState === "complete") finish();
  else addEventListener("load", finish, { once: true });
}
