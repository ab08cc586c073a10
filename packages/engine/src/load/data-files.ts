import { posix } from "node:path";
import { type DataFile, decodeText, type Parsed, type Schema, type SiteData, SiteError } from "@kitchensink/core";
import { validateSync } from "@kitchensink/core/host";
import type { FileDigests } from "../cache/file-digests.ts";
import { diagnose, Failure, type Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";
import { staysInside } from "../files/paths.ts";
import { readForPlugin } from "../setup/settings.ts";
import type { Mount, Setup } from "../setup/setup.ts";
import { folderDependency, listFolder } from "./dependencies.ts";
import type { Dependency } from "./records.ts";
import { sourceHandle } from "./source-handle.ts";

const DATA_FOLDERS = ["data", "_data"];

type Parser = (text: string) => Parsed;

interface ReadFile {
  readonly digest: string;
  readonly text: string;
  readonly parsed: Parsed;
}

/** Who reads data files: a source that is loading, or a plan. */
export interface DataReader {
  readonly mount: Mount;
  readonly digests: FileDigests;
  depend(dependency: Dependency): void;
}

/** The mount's own folders come first, so that its files stand in for the site's. */
function foldersOf({ folder }: Mount): string[][] {
  return [...new Set([folder, ""])].map((parent) => DATA_FOLDERS.map((name) => parent + name));
}

function formatsOf({ registry }: Mount): string[] {
  return [...registry.formats].filter(([, { definition }]) => definition.dataFiles).map(([name]) => name);
}

const formatOf = (path: string): string => posix.extname(path).slice(1);

/** The files of `data/` and `_data/`. One thread parses each once, however many sources read it. */
export class DataFiles {
  readonly #setup: Setup;
  readonly #parsers = new Map<string, Parser>();
  readonly #read = new Map<string, ReadFile>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  /** Loads the parsers that the files there now will need, so that reading them is not async. */
  async open(reader: DataReader): Promise<SiteData> {
    const { mount } = reader;
    const missing = formatsOf(mount).filter((format) => !this.#parsers.has(format));
    const paths =
      missing.length > 0
        ? foldersOf(mount)
            .flat()
            .flatMap((folder) => listFolder(folder, this.#setup))
        : [];
    for (const format of missing.filter((name) => paths.some((path) => formatOf(path) === name))) {
      const parser = await mount.registry.formats.get(format)?.definition.dataFiles?.loadParser();
      if (parser) this.#parsers.set(format, parser);
    }
    return {
      names: () => this.#names(reader),
      file: (name) => this.#find(name, reader),
      read: (name: string, schema?: Schema) => {
        const file = this.#find(name, reader);
        return file && this.#valueOf(file, schema);
      },
    };
  }

  #names({ mount, depend }: DataReader): string[] {
    const formats = formatsOf(mount);
    const folders = foldersOf(mount).flat();
    for (const folder of folders) depend(folderDependency(folder, this.#setup));
    const paths = folders.flatMap((folder) => listFolder(folder, this.#setup));
    const known = paths.filter((path) => formats.includes(formatOf(path)));
    return [...new Set(known.map((path) => path.slice(0, path.lastIndexOf("."))))].sort();
  }

  /** Each path that the name could have is a dependency, so that a file which appears there is noticed. */
  #find(name: string, { mount, digests, depend }: DataReader): DataFile | undefined {
    if (!staysInside(name)) return undefined;
    for (const folders of foldersOf(mount)) {
      const sources = folders.flatMap((folder) => formatsOf(mount).map((format) => `${folder}/${name}.${format}`));
      const [found, rival] = sources.flatMap((source): DataFile[] => {
        const digest = digests.of(source);
        depend(["file", source, digest ?? null]);
        return digest ? [{ source, format: formatOf(source), contents: sourceHandle(source, digest) }] : [];
      });
      if (found && rival) {
        const details = { hint: "rename one of them", location: { file: rival.source } };
        throw new SiteError(`both ${found.source} and ${rival.source} are the data file "${name}"`, details);
      }
      if (found) return found;
    }
    return undefined;
  }

  #valueOf({ source, format, contents }: DataFile, schema: Schema | undefined): unknown {
    const known = this.#read.get(source);
    const isKnown = known?.digest === contents.$digest;
    const text = isKnown ? known.text : decodeText(readForPlugin(source, this.#setup.options) ?? new Uint8Array()).text;
    let parsed = isKnown ? known.parsed : undefined;
    const locate: Locate = ({ offset, length, path }) => {
      const span = offset === undefined ? path && parsed?.locate(path) : { offset, length };
      return span ? locationIn(source, text, span.offset, span.length) : { file: source };
    };
    try {
      parsed ??= this.#parsers.get(format)?.(text);
      if (!parsed) throw new SiteError("this data file appeared during the build", { hint: "build again" });
      this.#read.set(source, { digest: contents.$digest, text, parsed });
      return schema ? validateSync(schema, parsed.value) : parsed.value;
    } catch (error) {
      throw new Failure(diagnose(error, undefined, locate));
    }
  }
}
