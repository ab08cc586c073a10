import { count, element } from "./element.js";

const MOST_SHOWN = 200;

function link(url) {
  return element("li", {}, element("a", { href: location.origin + url }, decodeURI(url)));
}

/** The site's URLs, with a filter. */
export async function targetList() {
  const urls = await (await fetch(new URL("../targets", import.meta.url))).json();
  urls.sort();
  const filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter the targets" });
  const total = element("p", { role: "status" });
  const list = element("ul");
  const draw = () => {
    const matching = urls.filter((url) => decodeURI(url).toLowerCase().includes(filter.value.toLowerCase()));
    const cut = matching.length > MOST_SHOWN ? `, the first ${MOST_SHOWN} shown` : "";
    total.textContent = count(matching.length, "target") + cut;
    list.replaceChildren(...matching.slice(0, MOST_SHOWN).map(link));
  };
  filter.addEventListener("input", draw);
  // A site's own shortcuts, such as "/" for search, cannot tell that a field in a shadow root has the focus.
  filter.addEventListener("keydown", (event) => event.key === "Escape" || event.stopPropagation());
  draw();
  return element("div", { className: "targets" }, element("div", {}, filter, total), list);
}
