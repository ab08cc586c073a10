import { type Entry, type MountContents, type Origin, sourceOf } from "./mount-contents.ts";

/** Writers spell a name with spaces, hyphens or underscores, and in any letter case. */
function keyOf(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim()
    .replace(/^\//, "");
}

const lastName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The names of a source, the surest first. */
function namesOf(entry: Entry): string[] {
  const { source, path } = entry.record;
  if ("file" in entry) return [source, path, lastName(path)];
  const stem = path.replace(/\.[^./]*$/, "");
  const folderOfIndex = stem.replace(/\/_?index$/, "");
  const sourceStem = source.replace(/\.[^./]*$/, "");
  return [sourceStem, stem, folderOfIndex, lastName(folderOfIndex), lastName(path), entry.article.title];
}

function sharedFolders(a: string, b: string): number {
  const [ofA, ofB] = [a.split("/").slice(0, -1), b.split("/").slice(0, -1)];
  const differsAt = ofA.findIndex((name, index) => name !== ofB[index]);
  return differsAt < 0 ? ofA.length : differsAt;
}

interface Candidate {
  readonly entry: Entry;
  /** The name's place in `namesOf`. */
  readonly rank: number;
}

/** Every published source, by the names that a link such as `[[Getting started]]` may give it. */
export class PageNames {
  readonly #candidates = new Map<string, Candidate[]>();

  constructor(contents: readonly MountContents[]) {
    for (const entry of contents.flatMap(({ articles, files }) => [...articles, ...files])) {
      if (sourceOf(entry).url === undefined) continue;
      for (const [rank, name] of namesOf(entry).entries()) {
        const key = keyOf(name);
        const known = this.#candidates.get(key);
        if (!known) this.#candidates.set(key, [{ entry, rank }]);
        else if (known.at(-1)?.entry !== entry) known.push({ entry, rank });
      }
    }
  }

  /** Of several sources with one name: one in the same mount, then in the nearest folder, then by the surest name. */
  find(name: string, from: Origin): Entry | undefined {
    const inMount = ({ entry }: Candidate): number => Number(entry.record.mount === from.mount);
    const nearness = ({ entry }: Candidate): number => sharedFolders(entry.record.source, from.source);
    const candidates = this.#candidates.get(keyOf(name)) ?? [];
    return candidates.toSorted((a, b) => inMount(b) - inMount(a) || nearness(b) - nearness(a) || a.rank - b.rank)[0]
      ?.entry;
  }
}
