import { type PageContext, rawHtml, renderMarkup } from "@kitchensink/core";
import { Bibliography, type Cited, type Style } from "./bibliography.tsx";
import type { Listed } from "./library.ts";

const STYLESHEET = new URL("../assets/bibliography.css", import.meta.url);

function startBibliography(page: PageContext, style: Style): Map<string, Cited> {
  const cited = new Map<string, Cited>();
  const id = page.uniqueId("references");
  page.useAssets([STYLESHEET]);
  page.addToSlot("article-footer", () =>
    rawHtml(renderMarkup(Bibliography({ id, cited: [...cited.values()], style, lang: page.lang }))),
  );
  return cited;
}

/** Puts a work in the page's bibliography, once. */
export function cite(listed: Listed, page: PageContext, style: Style): Cited {
  const cited = page.memo(cite, () => startBibliography(page, style));
  const key = listed.work.id;
  const entry = cited.get(key) ?? {
    ...listed,
    number: cited.size + 1,
    id: page.uniqueId(`ref-${key.replace(/[^\w:.-]/g, "-")}`),
  };
  cited.set(key, entry);
  return entry;
}
