import { byDateThenPath, encodePath, type FileType, type Referrer, type SiteFile } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { folderOf } from "../files/paths.ts";
import type { Hole, SlotEntry, SourceRecord } from "../load/records.ts";
import { sourceHandle } from "../load/source-handle.ts";
import type { Mount, Setup } from "../setup/setup.ts";
import { type ArticleDefaults, type DraftArticle, toArticle } from "./articles.ts";

export interface ArticleEntry {
  readonly record: SourceRecord;
  readonly article: DraftArticle;
  /** What its own sections put in slots. */
  slots: readonly SlotEntry[] | undefined;
  holes: readonly Hole[] | undefined;
  /** The sources that its markup refers to. */
  readonly linked: Entry[];
}

export interface FileEntry {
  readonly record: SourceRecord;
  readonly file: { -readonly [Key in keyof SiteFile]: SiteFile[Key] };
  readonly type: Provided<FileType>;
}

/** A published source. */
export type Entry = ArticleEntry | FileEntry;

/** What plugins see of a published source. */
export function sourceOf(entry: Entry): DraftArticle | SiteFile {
  return "article" in entry ? entry.article : entry.file;
}

/** The attributes that a file's type gives an `<img>` that shows the file. */
export function embeddingOf(entry: Entry | undefined): Readonly<Record<string, string>> | undefined {
  return entry && "file" in entry ? entry.type.definition.embed?.(entry.file) : undefined;
}

/** Where a reference is written: in which file, and in which mount. */
export interface Origin extends Referrer {
  readonly mount: number;
}

export function originOf(entry: Entry): Origin {
  const { source, path, mount } = entry.record;
  return { source, path, mount, url: sourceOf(entry).url };
}

/** What one mount publishes. */
export interface MountContents {
  readonly mount: Mount;
  readonly articles: ArticleEntry[];
  readonly files: readonly FileEntry[];
}

/** The nearest folder around a path whose files follow an article. */
function bundleAround(path: string, bundles: ReadonlyMap<string, DraftArticle>): [string, DraftArticle] | undefined {
  for (let folder = folderOf(path); folder && bundles.size > 0; folder = folderOf(folder)) {
    const article = bundles.get(folder);
    if (article) return [folder, article];
  }
  return undefined;
}

/** An empty list for each section key of every mount, since the plugins of each see the others' articles in `site.all`. */
export function emptyExt({ mounts }: Setup): ArticleDefaults["ext"] {
  const sectionTypes = mounts.flatMap(({ registry }) => [...registry.sectionTypes.values()]);
  return Object.fromEntries(sectionTypes.map(({ definition }) => [definition.key, []]));
}

export function mountContents(
  mount: Mount,
  records: readonly SourceRecord[],
  { ext, now }: Pick<ArticleDefaults, "ext" | "now">,
): MountContents {
  const { prefix, registry } = mount;
  const defaults = { prefix, settings: mount.settings, ext, now };
  const own = records.filter((record) => record.mount === mount.index);

  const articles: ArticleEntry[] = [];
  const bundles = new Map<string, DraftArticle>();
  for (const record of own) {
    if (!record.article) continue;
    const article = toArticle(record, record.article, defaults);
    if (record.article.fields.bundle) bundles.set(folderOf(record.path), article);
    articles.push({ record, article, slots: record.slots, holes: record.article.holes, linked: [] });
  }

  const types = new Map(registry.fileTypes.map((type) => [type.definition.name, type]));
  const others = own.filter((record) => !record.article);
  const files = others.flatMap((record): FileEntry[] => {
    const type = types.get(record.type ?? "");
    if (!type) return [];
    const { path, source, digest, data } = record;
    const [folder = "", owner] = bundleAround(path, bundles) ?? [];
    const plain = type.definition.url?.(path);
    const follows = owner && plain === `/${encodePath(path)}`;
    const url = follows
      ? owner.url.replace(/[^/]*$/, "") + encodePath(path.slice(folder.length))
      : plain && prefix + plain.slice(1);
    const file = { path, source, type: type.definition.name, url, contents: sourceHandle(source, digest), data };
    return [{ record, file, type }];
  });

  return {
    mount,
    articles: articles.sort((a, b) => byDateThenPath(a.article, b.article)),
    files: files.sort((a, b) => (a.file.path < b.file.path ? -1 : 1)),
  };
}
