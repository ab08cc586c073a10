import type { Connection } from "vscode-languageserver";
import type { LanguageServerOptions } from "../options.ts";
import { OpenFiles } from "../text/open-files.ts";
import { EditedSite } from "./edited-site.ts";
import { isInside } from "./paths.ts";

/** The sites of an editor's window. Each is loaded when a file of it is first opened. */
export class Workspace {
  readonly files: OpenFiles = new OpenFiles();
  /** The absolute paths of the editor's own folders. */
  folders: readonly string[] = [];
  /** Whether the editor has said that its folders are trusted. */
  trustsFolders = false;
  readonly #options: LanguageServerOptions;
  readonly #connection: Connection;
  readonly #sites = new Map<string, EditedSite>();
  readonly #siteOfFile = new Map<string, Promise<EditedSite | undefined>>();

  constructor(options: LanguageServerOptions, connection: Connection) {
    this.#options = options;
    this.#connection = connection;
  }

  sites(): EditedSite[] {
    return [...this.#sites.values()];
  }

  siteOf(path: string): Promise<EditedSite | undefined> {
    const site = this.#siteOfFile.get(path) ?? this.#find(path);
    this.#siteOfFile.set(path, site);
    return site;
  }

  /** Lets a file find its site anew when it is next opened. */
  forget(path: string): void {
    this.#siteOfFile.delete(path);
  }

  async #find(path: string): Promise<EditedSite | undefined> {
    const folder = this.#options.findSite(path, this.folders);
    // A mount may lie outside its site's folder, where nothing above it leads to that site.
    const mayBeMounted = !folder || (this.folders.includes(folder) && !this.#sites.has(folder));
    for (const site of mayBeMounted ? this.sites() : []) if (await site.holds(path).catch(() => false)) return site;
    if (!folder) return undefined;
    // An editor's trust is in its own folders, and not in whatever file is opened beside them.
    const isTrusted =
      this.#options.trusted === true || (this.trustsFolders && this.folders.some((one) => isInside(one, folder)));
    const resolve = () => this.#options.resolveSite(folder, isTrusted);
    const site = this.#sites.get(folder) ?? new EditedSite(resolve, this.#connection, this.files);
    this.#sites.set(folder, site);
    return site;
  }
}
