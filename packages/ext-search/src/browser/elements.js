export function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

/** Among right-to-left words, the sign of `--force` or `C#` would otherwise stand at its other end. */
function mark(text) {
  return element("mark", /^[-.@$#]+[a-z]|[a-z][#+]+$/i.test(text) ? { dir: "ltr" } : {}, text);
}

/** A result may be in another language than the page, so its text sets its own direction. */
function marked(className, spans) {
  const parts = spans.map(({ text, isMarked }) => (isMarked ? mark(text) : text));
  return element("span", { class: className }, element("bdi", {}, ...parts));
}

function option(kind, href, title, excerpt = []) {
  const link = element("a", { role: "option", class: kind, href, tabindex: -1 }, marked("ks-search-title", title));
  if (excerpt.length > 0) link.append(marked("ks-search-excerpt", excerpt));
  return link;
}

/** The options for one result: its page, then the sections that match. */
export function optionsOf({ url, title, sections }, siteRoot) {
  const href = siteRoot + url;
  const hasHeading = ({ id, heading }) => id !== "" && heading.length > 0;
  const opening = sections.find((section) => !hasHeading(section));
  return [
    option("ks-search-page", href, title.length > 0 ? title : [{ text: url }], opening?.excerpt),
    ...sections
      .filter(hasHeading)
      .map(({ id, heading, excerpt }) =>
        option("ks-search-section", `${href}#${encodeURIComponent(id)}`, heading, excerpt),
      ),
  ];
}
