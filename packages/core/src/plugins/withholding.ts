/** Why a source is not published. `kitchen-sink check --why FILE` prints it. */
export interface Withholding {
  /** A statement that fits one file or many, such as "keys and credentials are withheld". */
  readonly reason: string;
  readonly hint?: string | undefined;
  /** The files that share a reason get one diagnostic of this severity. Without it, a build says nothing. */
  readonly severity?: "warning" | "notice" | undefined;
  /**
   * What publishes the source all the same.
   * - `included`, the default: the site's `include` key names it.
   * - `linked`: that, or a published page links to it.
   * - `drafts`: the build has `--drafts`.
   * - `never`: nothing does.
   */
  readonly publishedWhen?: "included" | "linked" | "drafts" | "never" | undefined;
  /** Applies only where the source would be copied as it is, and not where a file type reads it. */
  readonly onlyAsCopy?: boolean | undefined;
}

/** Decides on one source; `undefined` has no objection to it. It is called for every file, so keep it quick. */
export type WithholdingRule = (file: { readonly source: string; readonly path: string }) => Withholding | undefined;
