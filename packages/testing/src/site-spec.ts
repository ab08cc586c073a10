import type { ExtensionChoice, LayoutChoice } from "@kitchensink/core";

/** By their paths from the source folder. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** `null` deletes a file. */
export type FileChanges = Readonly<Record<string, string | Uint8Array | null>>;

/** Each is the flag of the same name of `kitchen-sink produce`. */
export interface BuildOptions {
  readonly vars?: Readonly<Record<string, string>>;
  readonly drafts?: boolean;
  readonly exec?: boolean;
  readonly untrusted?: boolean;
  readonly strict?: boolean;
  readonly cache?: boolean;
  /** The time that `publishAt` is compared with, in milliseconds. */
  readonly now?: number;
}

export interface SiteSpec extends BuildOptions {
  readonly files: Files;
  /** Default: a minimal one, with a page for each article. */
  readonly layout?: LayoutChoice;
  /** Only CommonMark is on without asking. Names resolve from the working directory. */
  readonly extensions?: readonly ExtensionChoice[];
  /** The other keys of the configuration. */
  readonly config?: Readonly<Record<string, unknown>>;
}
