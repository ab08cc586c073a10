import type { SiteError } from "../diagnostics/site-error.ts";
import { readFlatYaml } from "./flat-yaml.ts";
import type { Parsed } from "./parsed.ts";

export interface YamlOptions {
  /** Takes the error for a key that is set twice, and the last value then counts. Default: the error is thrown. */
  readonly onRepeatedKey?: ((error: SiteError) => void) | undefined;
}

/** Reads YAML 1.2, with merge keys. Dates stay text, and a whole number that would be rounded is a `bigint`. */
export async function readYaml(text: string, options: YamlOptions = {}): Promise<Parsed> {
  return readFlatYaml(text) ?? (await import("./yaml-parser.ts")).parseYaml(text, options);
}
