import { entriesOfData } from "./data.ts";
import { dataError } from "./faults.ts";
import { into, pathOf, type Trail } from "./trail.ts";

/** The entries that `[{ "key": "a", "value": 1 }]` stands for. Undefined for data of any other shape. */
export function keyValueEntries(data: unknown, trail: Trail): [string, unknown][] | undefined {
  if (!Array.isArray(data)) return undefined;
  const entries = new Map<string, unknown>();
  for (const [index, item] of data.entries()) {
    const fields = new Map(entriesOfData(item));
    const key = fields.get("key");
    if (fields.size !== 2 || typeof key !== "string" || !fields.has("value")) return undefined;
    if (entries.has(key)) throw dataError(pathOf(into(trail, index)), `gives the key "${key}" a second time`);
    entries.set(key, fields.get("value"));
  }
  return [...entries];
}
