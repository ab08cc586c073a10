import type { Stored } from "../content/contents.ts";

/** A source that is not an article. */
export interface SiteFile<Data = unknown> {
  /** The file's path from its mount's folder, with `/` between names. */
  readonly path: string;
  /** The file's path from the site's source folder. */
  readonly source: string;
  /** The name of the file type that loaded the file. */
  readonly type: string;
  /** Where references to the file lead, if it is published: a destination, so without the base path. */
  readonly url: string | undefined;
  /** A handle on the file's bytes. */
  readonly contents: Stored;
  /** What the `load` of the file's type returned. */
  readonly data: Data;
}
