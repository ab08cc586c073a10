import { KNOWN_READERS, type KnownReader } from "./known-readers.ts";
import type { FoundConfig, OpenReader, Reader } from "./reader.ts";
import { SiteFolder } from "./site-folder.ts";

type ReadFile = (path: string) => Uint8Array | undefined;

export interface FoundReader {
  /** Its key in `KNOWN_READERS`. */
  readonly id: string;
  readonly reader: Reader;
  readonly config: FoundConfig;
}

/** An `import()` of a loaded module still costs more than a small article does. */
const loaded = new Map<string, Promise<{ readonly open: OpenReader }>>();

export async function openReader(id: string, config: FoundConfig): Promise<FoundReader> {
  const module = loaded.get(id) ?? (KNOWN_READERS[id] as KnownReader).load();
  loaded.set(id, module);
  return { id, config, reader: await (await module).open(config) };
}

function findConfig({ files, recognises }: KnownReader, folder: SiteFolder): FoundConfig | undefined {
  for (const file of files) {
    const text = folder.text(file);
    if (text !== undefined && (recognises?.(text, file) ?? true)) return { file, text, folder };
  }
  return undefined;
}

/** The reader for the generator whose configuration is in this folder. */
export async function findReader(path: string, readFile: ReadFile): Promise<FoundReader | undefined> {
  const folder = new SiteFolder(path, readFile);
  for (const [id, known] of Object.entries(KNOWN_READERS)) {
    const config = findConfig(known, folder);
    if (config) return openReader(id, config);
  }
  return undefined;
}

export function isReaderName(name: string): boolean {
  return Object.hasOwn(KNOWN_READERS, name);
}

/** The reader that a `permalink` such as `hugo` names. It has its defaults where its configuration is gone. */
export async function readerNamed(name: string | undefined, readFile: ReadFile): Promise<FoundReader | undefined> {
  if (name === undefined || !isReaderName(name)) return undefined;
  const folder = new SiteFolder("", readFile);
  return openReader(name, findConfig(KNOWN_READERS[name] as KnownReader, folder) ?? { file: "", text: "", folder });
}

/** What each article is told of its site's reader, so that it need not look for one. */
export function noteOf({ id, config }: FoundReader): string {
  return [id, config.folder.path, config.file].join("\n");
}

export async function readerNoted(note: string | undefined, readFile: ReadFile): Promise<FoundReader | undefined> {
  const [id = "", path = "", file = ""] = note?.split("\n") ?? [];
  if (!isReaderName(id)) return undefined;
  const folder = new SiteFolder(path, readFile);
  return openReader(id, { file, text: folder.text(file) ?? "", folder });
}
