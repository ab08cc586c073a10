import { byDateThenPath, type Counterpart } from "@kitchensink/core";
import type { Mount } from "../setup/setup.ts";
import type { DraftArticle } from "./articles.ts";
import type { ArticleEntry, MountContents } from "./mount-contents.ts";

// A language or a version of a mount is another mount. This joins the articles that are the same page in each.

const pathKey = ({ path }: DraftArticle): string => path.replace(/\.[^./]*$/, "");

function translationKey({ article, record }: ArticleEntry): string {
  const key = record.article?.fields.translationKey ?? article.params.translationKey;
  return typeof key === "string" || typeof key === "number" ? `key ${key}` : `path ${pathKey(article)}`;
}

/** The groups of mounts that have the same key, leaving out each mount that is alone. */
function families(contents: readonly MountContents[], keyOf: (mount: Mount) => string): MountContents[][] {
  const byKey = new Map<string, MountContents[]>();
  for (const each of contents) byKey.set(keyOf(each.mount), [...(byKey.get(keyOf(each.mount)) ?? []), each]);
  return [...byKey.values()].filter((family) => family.length > 1);
}

/** For each key, the articles of a family that have it: at most one of each mount, in the order of the mounts. */
function samePages(family: readonly MountContents[], keyOf: (entry: ArticleEntry) => string): ArticleEntry[][] {
  const byKey = new Map<string, ArticleEntry[]>();
  for (const entry of family.flatMap(({ articles }) => articles)) {
    const same = byKey.get(keyOf(entry));
    if (!same) byKey.set(keyOf(entry), [entry]);
    else if (same.at(-1)?.article.prefix !== entry.article.prefix) same.push(entry);
  }
  return [...byKey.values()];
}

/** The article of the default language, as a page of a language that lacks it. */
function standInFor({ record, article, ...entry }: ArticleEntry, original: Mount, mount: Mount): ArticleEntry {
  const copy: DraftArticle = {
    ...article,
    prefix: mount.prefix,
    url: mount.prefix + article.url.slice(original.prefix.length),
    lang: undefined,
    untranslated: { lang: article.lang ?? original.settings.lang },
    canonical: article.url,
    sitemap: false,
    aliases: [],
  };
  return { ...entry, record: { ...record, mount: mount.index }, article: copy, linked: [] };
}

function addStandIns(family: readonly MountContents[]): void {
  const original = family.findLast(({ mount }) => mount.language?.code === family[0]?.mount.language?.code);
  for (const each of family.slice(1)) {
    if (!original || each === original || !each.mount.registry.layout.definition.showsUntranslated) continue;
    const known = new Set(each.articles.flatMap((entry) => [translationKey(entry), pathKey(entry.article)]));
    const missing = original.articles.filter(
      (one) => !known.has(translationKey(one)) && !known.has(pathKey(one.article)),
    );
    for (const entry of missing) each.articles.push(standInFor(entry, original.mount, each.mount));
    each.articles.sort((a, b) => byDateThenPath(a.article, b.article));
  }
}

function counterpartsOf(same: readonly ArticleEntry[], mounts: readonly Mount[]): Counterpart[] {
  return same.map(({ article: { prefix, url, title, untranslated }, record }) => {
    const { settings, version } = mounts[record.mount] as Mount;
    return { prefix, url, title, lang: settings.lang, version, untranslated: untranslated !== undefined };
  });
}

/** Sets each article's `translations`, `versions` and `canonical`, and fills the gaps of a translated manual. */
export function joinEditions(contents: readonly MountContents[]): void {
  const mounts = contents.map(({ mount }) => mount);
  for (const family of families(contents, (mount) => mount.sharesFolderOf ?? mount.prefix)) {
    addStandIns(family);
    for (const same of samePages(family, translationKey)) {
      const all = counterpartsOf(same, mounts);
      for (const { article } of same) article.translations = all.filter(({ prefix }) => prefix !== article.prefix);
    }
  }
  for (const family of families(contents, (mount) => mount.versionOf ?? mount.prefix)) {
    const current = family.find(({ mount }) => mount.versionOf === undefined)?.mount.prefix;
    for (const same of samePages(family, ({ article }) => pathKey(article))) {
      const all = counterpartsOf(same, mounts);
      const newest = same.find(({ article }) => article.prefix === current)?.article;
      for (const { article } of same) {
        article.versions = all.filter(({ prefix }) => prefix !== article.prefix);
        if (newest && article !== newest)
          Object.assign(article, { canonical: newest.canonical ?? newest.url, sitemap: false });
      }
    }
  }
}
