import type { Diagnostic } from "@kitchensink/core";
import type { SiteOptions } from "@kitchensink/engine";

/** A site's configuration, as the host program has read it. */
export interface SiteToOpen {
  /** How to load the site. Absent where its configuration is broken. */
  readonly options?: SiteOptions | undefined;
  /** How to load its folder with no configuration, so that a broken or an untrusted site still gets some help. */
  readonly fallback: SiteOptions;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of the configuration files that were read or looked for. A change to one opens the site again. */
  readonly files: readonly string[];
  /** Takes the configuration's secrets out of later diagnostics. */
  conceal?(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}

/** What a host program gives the language server, which itself knows no plugin and no name of a configuration file. */
export interface LanguageServerOptions {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** Trusts every folder, for an editor that cannot send `{ "trusted": true }` as its initialization options. */
  readonly trusted?: boolean | undefined;
  /** The folder of the site that a file belongs to, if any. All paths are absolute. */
  findSite(file: string, workspaceFolders: readonly string[]): string | undefined;
  /** Reads the configuration of the site in a folder. Unless it is `trusted`, none of that folder's code may run. */
  resolveSite(folder: string, trusted: boolean): Promise<SiteToOpen>;
}
