import type { Stored } from "../content/contents.ts";
import type { Schema } from "../schemas/schema.ts";

/** A file of `data/` or `_data/`, unread. */
export interface DataFile {
  /** The file's path from the site's source folder. */
  readonly source: string;
  /** The name of the format that reads the file, such as `yaml`. */
  readonly format: string;
  readonly contents: Stored;
}

/**
 * The files of `data/` and `_data/`: the mount's own, and then the site's. A file's name here is its path in that
 * folder without the ending, such as `team` or `people/ada`. Whoever reads a file depends on that file alone.
 *
 * @example
 * const team = site.data.read("team", v.array(v.object({ name: v.string() }))) ?? [];
 */
export interface SiteData {
  /** The name of every data file, sorted. */
  names(): readonly string[];
  /** What a data file holds, or `undefined` where there is none. Others get the same value, so do not change it. */
  read(name: string): unknown;
  /** What a data file holds, checked. A value that the schema refuses is an error at its own line. */
  read<Value>(name: string, schema: Schema<Value>): Value | undefined;
  /** A data file as it is, for code that reads it in its own way. */
  file(name: string): DataFile | undefined;
}
