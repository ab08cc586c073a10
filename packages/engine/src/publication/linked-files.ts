import { posix } from "node:path";
import { type Contents, decodePath, isHtml, readText, rewriteUrls } from "@kitchensink/core";
import { isPlainObject } from "../data/map-children.ts";
import type { SourceRecord } from "../load/records.ts";
import { mountAt, type Setup } from "../setup/setup.ts";

/** Calls `found` for each URL in plain data: the references of its markup, and the links in its other texts. */
function findUrls(value: unknown, found: (url: string) => undefined): void {
  if (typeof value === "string") {
    if (value.includes("<")) rewriteUrls(value, found);
    else found(value);
  } else if (Array.isArray(value)) for (const item of value) findUrls(item, found);
  else if (!isPlainObject(value)) return;
  else if (isHtml(value)) Object.keys(value.references ?? {}).forEach(found);
  else if ("$place" in value) findUrls(readText(value as unknown as Contents), found);
  else findUrls(Object.values(value), found);
}

/**
 * Those of `candidates` that the `published` records or the configuration link to. A link counts where it names the
 * file from the page's own folder, or ends in the file's path or URL, whatever base path or origin stands before that.
 */
export function linkedFiles(
  candidates: readonly SourceRecord[],
  published: readonly SourceRecord[],
  setup: Setup,
): Set<SourceRecord> {
  const byName = new Map<string, SourceRecord[]>();
  for (const file of candidates) {
    const name = posix.basename(file.path);
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  const linked = new Set<SourceRecord>();
  let folder = "";
  function found(url: string): undefined {
    const path = url.replace(/[?#].*/s, "");
    for (const file of byName.get(decodePath(path.slice(path.lastIndexOf("/") + 1))) ?? []) {
      const target = posix.join("/", /^@?\/|:/.test(path) ? "" : folder, decodePath(path));
      const type = mountAt(setup, file.mount).registry.fileTypes.find(
        ({ definition }) => definition.name === file.type,
      );
      const names = [`/${file.path}`, decodePath(type?.definition.url?.(file.path) ?? `/${file.path}`)];
      if (names.some((name) => target.endsWith(name))) linked.add(file);
    }
  }
  findUrls({ ...setup.config, exclude: [], bundle: [], layout: [], extensions: [], mounts: [] }, found);
  for (const { path, article, data, hasReferences } of published) {
    folder = posix.dirname(path);
    article?.facts.linkUrls.forEach(found);
    if (hasReferences || !article) findUrls(article?.flow ?? data, found);
  }
  return linked;
}
