const SECTIONS_PER_PAGE = 3;

/** Pagefind's excerpt is HTML. Only its text and its marks are taken, without the title that it may start with. */
function spansOf(html, title) {
  const parsed = document.createElement("template");
  parsed.innerHTML = html;
  let skipped = parsed.content.textContent.startsWith(`${title}. `) ? title.length + 2 : 0;
  return [...parsed.content.childNodes].map(({ nodeName, textContent }) => {
    const text = textContent.slice(skipped);
    skipped = Math.max(0, skipped - textContent.length);
    return { text, isMarked: text !== "" && nodeName === "MARK" };
  });
}

/** A result of Pagefind's in the form of ours, with the sections that match most often. */
function matchOf({ raw_url: url, meta: { title = "" }, excerpt, sub_results: parts }) {
  const headed = parts.filter(({ anchor }) => anchor && anchor.element !== "h1");
  const opening = headed.length === 0 ? excerpt : parts.find((part) => !headed.includes(part))?.excerpt;
  const sections = headed
    .sort((a, b) => b.locations.length - a.locations.length)
    .slice(0, SECTIONS_PER_PAGE)
    .map((part) => ({
      id: part.anchor.id,
      heading: [{ text: part.title }],
      excerpt: spansOf(part.excerpt, part.title),
    }));
  if (opening) sections.unshift({ id: "", heading: [], excerpt: spansOf(opening, title) });
  return { url, title: title ? [{ text: title }] : [], sections };
}

/** Opens Pagefind's index in `folder`, behind the interface of ours. It has no groups. */
export async function openPagefindIndex(folder, attempt) {
  const pagefind = await import(`${folder}pagefind.js${attempt ? `?${attempt}` : ""}`);
  await pagefind.options({ basePath: folder, excerptLength: 18 });
  await pagefind.init();
  return {
    groups: [],
    async search(query) {
      const { results } = await pagefind.search(query.trim());
      return results.map((result) => ({ load: () => result.data().then(matchOf) }));
    },
  };
}
