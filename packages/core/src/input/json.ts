import { LIMITS } from "../limits.ts";
import { JsonParser } from "./json-parser.ts";
import { type Parsed, withPlaces } from "./parsed.ts";

/** Reads JSON. A whole number that a `number` would round comes back as a `bigint`. */
export function readJson(text: string): Parsed {
  return withPlaces(parse(text), (root) => new JsonParser(text).document(root));
}

function parse(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (isExactAndShallow(value, 0)) return value;
  } catch {
    // The careful parser says what is wrong.
  }
  return new JsonParser(text).document();
}

function isExactAndShallow(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return true;
  if (depth >= LIMITS.nesting) return false;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    if (!isExactAndShallow(item, depth + 1)) return false;
  }
  return true;
}

/** `JSON.stringify`, with every digit of a `bigint`. */
export function writeJson(value: unknown, indent = 0): string {
  try {
    return JSON.stringify(value, undefined, indent) ?? "null";
  } catch {
    // A bigint travels through as a marked string, with a mark that the data does not hold.
    const markingWith = (mark: string): string =>
      JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${mark}${item}` : item), indent);
    const unmarked = markingWith("");
    let mark = "bigint:";
    while (unmarked.includes(mark)) mark += ":";
    return markingWith(mark).replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
  }
}
