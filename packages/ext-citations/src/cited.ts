import type { PageContext } from "@kitchensink/core";
import { Bibliography } from "./bibliography.tsx";
import type { Listed } from "./library.ts";

export type Style = "author-date" | "numeric";

export interface Cited extends Listed {
  /** From 1, in the order of first mention. */
  readonly number: number;
  /** Of its entry in the bibliography. */
  readonly id: string;
}

const STYLESHEET = new URL("../assets/bibliography.css", import.meta.url);

/** A slot's props are read once the whole article has loaded, so the list may grow until then. */
function startBibliography(page: PageContext, style: Style): { list: Cited[]; byKey: Map<string, Cited> } {
  const list: Cited[] = [];
  page.useAssets([STYLESHEET]);
  page.addToSlot("article-footer", Bibliography({ id: page.uniqueId("references"), cited: list, style }));
  return { list, byKey: new Map() };
}

/** Puts a work in the page's bibliography, once. */
export function cite(listed: Listed, page: PageContext, style: Style): Cited {
  const { list, byKey } = page.memo(cite, () => startBibliography(page, style));
  const key = listed.work.id;
  const known = byKey.get(key);
  if (known) return known;
  const cited = { ...listed, number: list.length + 1, id: page.uniqueId(`ref-${key.replace(/[^\w:.-]/g, "-")}`) };
  list.push(cited);
  byKey.set(key, cited);
  return cited;
}
