import { readFlatYaml } from "./flat-yaml.ts";
import type { Parsed } from "./parsed.ts";
import type { YamlOptions } from "./yaml-parser.ts";

/** Reads YAML 1.2, with merge keys. Dates stay text, and a whole number that would be rounded is a `bigint`. */
export async function readYaml(text: string, options: YamlOptions = {}): Promise<Parsed> {
  return readFlatYaml(text) ?? (await import("./yaml-parser.ts")).parseYaml(text, options);
}

/** Gives `readYaml` as a function that is not async. */
export async function loadYamlParser(): Promise<(text: string) => Parsed> {
  const { parseYaml } = await import("./yaml-parser.ts");
  return (text) => readFlatYaml(text) ?? parseYaml(text, {});
}
