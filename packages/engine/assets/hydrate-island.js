// Runs in the browser, bundled with each island.
import { h, hydrate } from "preact";

/** How near the window an island comes alive, so that it is ready before the reader reaches it. */
const MARGIN = "200px";

/** Hydrates each element that holds this island, once it comes into view. */
export function hydrateIsland(id, Component) {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting || "hydrated" in target.dataset) continue;
        observer.unobserve(target);
        try {
          const element = h(Component, null);
          // Given to `h`, data named `key` or `ref` would be taken as Preact's own.
          Object.assign(element.props, JSON.parse(target.dataset.props));
          hydrate(element, target);
          target.dataset.hydrated = "";
        } catch (error) {
          reportError(error);
        }
      }
    },
    { rootMargin: MARGIN },
  );
  for (const element of document.querySelectorAll(`[data-island="${id}"]`)) observer.observe(element);
}
