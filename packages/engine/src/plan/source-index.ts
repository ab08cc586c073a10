import { posix } from "node:path";
import { decodePath } from "@kitchensink/core";
import { type Entry, type MountContents, type Origin, sourceOf } from "./mount-contents.ts";
import { fileOf } from "./planned-target.ts";

/** Every published source, by each path and URL that a writer may give it. */
export class SourceIndex {
  readonly #bySource = new Map<string, Entry>();
  readonly #byPath = new Map<string, Entry>();
  readonly #byOutput = new Map<string, Entry>();

  readonly #translatedMounts: ReadonlySet<number>;

  constructor(contents: readonly MountContents[]) {
    this.#translatedMounts = new Set(contents.flatMap(({ mount }) => (mount.sharesFolderOf ? mount.index : [])));
    for (const entry of contents.flatMap(({ articles, files }) => [...articles, ...files])) {
      const { source, path, mount } = entry.record;
      const { url } = sourceOf(entry);
      if (url === undefined) continue;
      const standsIn = "article" in entry && entry.article.untranslated;
      if (!standsIn) this.#bySource.set(source.normalize("NFC"), entry);
      this.#byPath.set(`${mount} ${path}`, entry);
      this.#byOutput.set(fileOf(url), entry);
    }
  }

  withSource(source: string): Entry | undefined {
    return this.#bySource.get(source.normalize("NFC"));
  }

  /** The source that a link's path names: one relative to the file that says it, or from a root. */
  named(linkPath: string, { source, path, mount }: Origin): Entry | undefined {
    const name = decodePath(linkPath);
    const fromRoot = /^@?\//.test(name) ? posix.normalize(name.replace(/^@?\//, "")) : undefined;
    const bySource = this.#bySource.get(fromRoot ?? posix.join(posix.dirname(source.normalize("NFC")), name));
    // In `a.fr.md`, a link to `b.md` means the French page, where there is one.
    if (bySource && !this.#translatedMounts.has(mount)) return bySource;
    return this.#byPath.get(`${mount} ${fromRoot ?? posix.join(posix.dirname(path), name)}`) ?? bySource;
  }

  /** The source that is published at a destination. */
  at(destination: string): Entry | undefined {
    return this.#byOutput.get(fileOf(destination));
  }
}
