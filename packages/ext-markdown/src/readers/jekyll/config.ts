import { isData, textAt, valueAt } from "../../metadata/read-data.ts";
import { asPrefix } from "../places.ts";

export interface JekyllSite {
  readonly config: unknown;
  /** Its `source` and its `collections_dir`. Each is empty, or ends in `/`. */
  readonly source: string;
  readonly collectionsFolder: string;
  /** Those with `output: true`. */
  readonly collections: readonly string[];
  readonly timeZone: string | undefined;
}

export function jekyllSite(config: unknown): JekyllSite {
  const declared = valueAt(config, "collections");
  const names = Object.keys(isData(declared) ? declared : {});
  return {
    config,
    source: asPrefix(textAt(config, "source")),
    collectionsFolder: asPrefix(textAt(config, "collections_dir")),
    collections: names.filter((name) => valueAt(declared, `${name.toLowerCase()}.output`) === true),
    timeZone: textAt(config, "timezone"),
  };
}

/** A path as Jekyll's defaults and URLs see it: from its `source`, or from its `collections_dir`. */
export function innerPath(path: string, { source, collectionsFolder }: JekyllSite): string {
  const inSource = path.startsWith(source) ? path.slice(source.length) : path;
  const isCollected = inSource.startsWith(collectionsFolder) && /(?:^|\/)_/.test(inSource);
  return isCollected ? inSource.slice(collectionsFolder.length) : inSource;
}

/** `posts`, `drafts`, `pages` or a collection's name, for an inner path. */
export function typeOf(path: string, { collections }: JekyllSite): string {
  const special = /(?:^|\/)_(posts|drafts)\//.exec(path)?.[1];
  return special ?? collections.find((name) => path.startsWith(`_${name}/`)) ?? "pages";
}
