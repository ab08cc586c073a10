import { posix } from "node:path";
import { decodePath, type Html, isRootRelative, type Reference, url } from "@kitchensink/core";
import type { SourceRecord } from "../load/records.ts";
import { mapHtml } from "../load/references.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { ArticleEntry, FileEntry, MountContents } from "./mount-contents.ts";

type Entry = ArticleEntry | FileEntry;

function urlOf(entry: Entry): string | undefined {
  return "article" in entry ? entry.article.url : entry.file.url;
}

function splitLink(link: string): [path: string, rest: string] {
  const end = link.search(/[?#]|$/);
  return [link.slice(0, end), link.slice(end)];
}

/** Every published source, by each name that a writer may give it. */
class SourceIndex {
  readonly #bySource = new Map<string, Entry>();
  readonly #byPath = new Map<string, Entry>();
  readonly #byUrl = new Map<string, Entry>();

  constructor(contents: readonly MountContents[]) {
    for (const entry of contents.flatMap(({ articles, files }) => [...articles, ...files])) {
      const { source, path, mount } = entry.record;
      const destination = urlOf(entry);
      if (destination === undefined) continue;
      this.#bySource.set(source.normalize("NFC"), entry);
      this.#byPath.set(`${mount} ${path}`, entry);
      if ("file" in entry) this.#byUrl.set(decodePath(destination), entry);
    }
  }

  /** `name` is decoded: relative to the file that says it, or from a root. */
  named(name: string, { source, path, mount }: SourceRecord): Entry | undefined {
    const fromRoot = /^@?\//.test(name) ? posix.normalize(name.replace(/^@?\//, "")) : undefined;
    return (
      this.#bySource.get(fromRoot ?? posix.join(posix.dirname(source.normalize("NFC")), name)) ??
      this.#byPath.get(`${mount} ${fromRoot ?? posix.join(posix.dirname(path), name)}`)
    );
  }

  at(destination: string): Entry | undefined {
    return this.#byUrl.get(decodePath(destination));
  }
}

/** `travels` is for markup that other pages show too, where a relative link would lead elsewhere. */
function resolveLink(
  link: string,
  from: Entry,
  travels: boolean,
  index: SourceIndex,
  basePath: string,
): Reference | null {
  const [written, rest] = splitLink(link);
  const isRooted = isRootRelative(written);
  const path = isRooted && written.startsWith(`${basePath}/`) ? written.slice(basePath.length) : written;
  const destination = isRooted ? path : posix.join((urlOf(from) ?? "/").replace(/[^/]*$/, ""), path);
  const published = index.at(destination);
  const named = isRooted && published ? undefined : index.named(decodePath(path), from.record);
  const entry = named ?? published;
  const attributes = entry && "file" in entry ? entry.type.definition.embed?.(entry.file) : undefined;
  const needsRoot = travels && !isRooted && !path.startsWith("@/");
  const resolved = named ? url(urlOf(named) as string) + rest : needsRoot ? url(destination) + rest : link;
  if (attributes) return { url: resolved, attributes };
  return resolved === link ? null : { url: resolved };
}

/** Fills in what each reference to another source turned out to be. The records stay as they are. */
export function resolveReferences(runner: PluginRunner, contents: readonly MountContents[]): void {
  let index: SourceIndex | undefined;
  function resolveIn<Data>(data: Data, from: Entry, travels = false): Data {
    return mapHtml(data, (html): Html => {
      if (!html.references) return html;
      index ??= new SourceIndex(contents);
      const sources = index;
      const resolved = Object.keys(html.references).map((link) => [
        link,
        resolveLink(link, from, travels, sources, runner.setup.basePath),
      ]);
      return { $html: html.$html, references: Object.fromEntries(resolved) };
    });
  }
  function resolveMount({ articles, files }: MountContents): void {
    for (const entry of articles) {
      if (!entry.record.hasReferences) continue;
      const { article } = entry;
      article.flow = resolveIn(article.flow, entry);
      article.summary = resolveIn(article.summary, entry, true);
      article.ext = resolveIn(article.ext, entry, true);
      entry.slots = resolveIn(entry.slots, entry);
    }
    for (const entry of files) if (entry.record.hasReferences) entry.file.data = resolveIn(entry.file.data, entry);
  }
  for (const each of contents) runner.within(each.mount, () => resolveMount(each));
}
