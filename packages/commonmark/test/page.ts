import type { PageContext, ProseOptions } from "@kitchensink/core";
import { renderDialect } from "../src/dialect.ts";

/** As much of a page as prose uses. The id `search-box` is the layout's. */
export function createPage(fields: Partial<PageContext> = {}) {
  const uses = new Map([["search-box", 1]]);
  const memos = new Map();
  const warnings: unknown[] = [];
  const page = {
    prefix: "/",
    syntax: [],
    sections: [],
    directives: { has: () => false, describe: () => undefined, passOver() {} },
    store: (text: string) => text,
    warn: (message: string, details: object) => warnings.push({ message, ...details }),
    memo: (key: unknown, create: () => unknown) => memos.get(key) ?? memos.set(key, create()).get(key),
    uniqueId(id: string) {
      const used = uses.get(id) ?? 0;
      uses.set(id, used + 1);
      return used ? `${id}-${used}` : id;
    },
    ...fields,
  };
  return Object.assign(page as unknown as PageContext, { warnings });
}

export function parse(source: string, options: ProseOptions = {}, page = createPage()) {
  return renderDialect(source, page, options);
}

/** The HTML on one line, without the paragraph around a single one. */
export async function html(source: string, page = createPage()) {
  return (await parse(source, { inline: true }, page)).html.replace(/(?<=>)\n|\n(?=<)/g, "");
}
