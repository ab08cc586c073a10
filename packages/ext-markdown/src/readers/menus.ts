import type { LoadContext } from "@kitchensink/core";
import type { Keys } from "../metadata/keys.ts";
import { type Data, listAt, textAt, valueAt } from "../metadata/read-data.ts";

/** A link of the old site from its root. Zola's themes write that as `$BASE_URL`, and a source as `@/`. */
function linkOf(written: string): string {
  if (written.startsWith("@/")) return `content/${written.slice(2)}`;
  const link = written.replace(/^\$BASE_URL/, "");
  return /^(?:[a-z]+:|[/#])/i.test(link) ? link : `/${link}`;
}

/** Our `menu`, from a list of links under the key names that themes use. It is `undefined` where none is usable. */
export function menuFrom(entries: readonly unknown[], depth = 0): Data[] | undefined {
  const menu = entries.flatMap((entry) => {
    const title = textAt(entry, "title", "name", "text", "label");
    const link = textAt(entry, "url", "link", "href", "path", "pageref");
    const children = depth < 3 ? menuFrom(listAt(entry, "children"), depth + 1) : undefined;
    return title && (link || children)
      ? [{ title, ...(link && { url: linkOf(link) }), ...(children && { children }) }]
      : [];
  });
  return menu.length > 0 ? menu : undefined;
}

/** Hugo's entries are one flat list, in which each may name its `parent`. Lighter ones come first, then by name. */
export function hugoMenu(entries: readonly unknown[]): Data[] | undefined {
  const weightOf = (entry: unknown): number => Number(valueAt(entry, "weight")) || Number.MAX_SAFE_INTEGER;
  const nameOf = (entry: unknown): string => textAt(entry, "name", "title") ?? "";
  const sorted = entries.toSorted((a, b) => weightOf(a) - weightOf(b) || (nameOf(a) < nameOf(b) ? -1 : 1));
  const under = (parent: string | undefined, depth: number): Data[] =>
    sorted
      .filter((entry) => textAt(entry, "parent") === parent)
      .map((entry) => ({
        title: nameOf(entry),
        url:
          textAt(entry, "url") ??
          textAt(entry, "pageref")
            ?.toLowerCase()
            .replace(/(?:\/_?index)?\.md$|\/?$/, "/")
            .replace(/\/\/$/, "/"),
        children: depth < 3 ? under(textAt(entry, "identifier") ?? nameOf(entry), depth + 1) : [],
      }));
  return menuFrom(under(undefined, 0));
}

/** A page that put itself into its generator's menu cannot do so here. */
export function warnOfMenuKey(keys: Keys, names: readonly string[], context: LoadContext): void {
  for (const name of names.filter((each) => keys.peek(each.toLowerCase()) !== undefined)) {
    const hint = 'list the page under "menu" in kitchen-sink.json, and remove this key';
    context.warn(`"${name}" in front matter adds no entry to the menu`, { hint, grouped: true });
  }
}
