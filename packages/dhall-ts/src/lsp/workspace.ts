import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Host, ImportOptions } from "../imports/host.ts";
import { Session } from "../imports/session.ts";
import { listFolder } from "../node/list-folder.ts";
import { analyze } from "../service/analyze.ts";
import type { Analysis } from "../service/results.ts";

/** The open documents, and the files and URLs that they import. */
export class Workspace {
  /** Without trust no URL is fetched: its headers could carry any file or variable away. */
  trusted = false;
  readonly #options: ImportOptions;
  readonly #documents: () => readonly TextDocument[];
  readonly #session = new Session();
  readonly #importsByDocument = new WeakMap<TextDocument, Set<string>>();

  constructor(options: ImportOptions, documents: () => readonly TextDocument[]) {
    this.#options = options;
    this.#documents = documents;
  }

  /** Reads the imports anew, since not every editor tells of a file that has changed on disk. */
  analyze(document: TextDocument): Analysis {
    const imports = this.#importsByDocument.get(document) ?? new Set();
    this.#importsByDocument.set(document, imports);
    return analyze(document.getText(), {
      ...this.#options,
      file: pathOf(document.uri) ?? resolve("(unsaved)"),
      host: { ...this.#options.host, readFile: (path) => this.#read(path) },
      offline: this.#options.offline || !this.trusted,
      session: this.#session,
      listFolder,
      onDependency: ({ kind, name }) => kind === "file" && imports.add(resolve(name)),
    });
  }

  /** The open documents that a change to this one may affect, itself among them. */
  affectedBy(uri: string): TextDocument[] {
    const path = pathOf(uri) ?? uri;
    return this.#documents().filter((each) => each.uri === uri || this.#importsByDocument.get(each)?.has(path));
  }

  #read(path: string): ReturnType<NonNullable<Host["readFile"]>> {
    const open = this.#documents().find(({ uri }) => pathOf(uri) === resolve(path));
    if (open) return open.getText();
    if (isDevice(path)) throw new Error("it is no ordinary file");
    return this.#options.host?.readFile?.(path);
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    // A buffer that was never saved, or a file of another machine.
    return undefined;
  }
}

/** Such as `/dev/stdin`, from which the server would read its own messages. */
function isDevice(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}
