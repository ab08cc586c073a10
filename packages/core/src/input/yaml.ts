import type { Parsed } from "./parsed.ts";

/** Reads YAML 1.2, with merge keys. Dates stay text, and a whole number that would be rounded is a `bigint`. */
export async function readYaml(text: string): Promise<Parsed> {
  const { parseYaml } = await import("./yaml-parser.ts");
  return parseYaml(text);
}
