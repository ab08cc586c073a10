import { addPlace, type Parsed, type Place, withPlaces } from "./parsed.ts";

const ENTRY = /^([a-zA-Z][\w-]{0,99}):(?: +(.*))?$/;
const ITEM = /^( *)- +(.*)$/;
/** Spaces other than U+0020, and characters that YAML does not print. */
const UNUSUAL =
  /[^\n\x20-\x7e\xa1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\ufffd]/;
const QUOTED = /^"([^"\\]*)"$|^'([^']*)'$/;
const SYMBOL_OR_KEY = /^[-?:,[\]{}#&*!|>'"%@`~.+<]|: |:$| #/;
const NUMBER_OR_WORD = /^(?:\d[\d.]*(?:e[-+]?\d+)?|0[xo]\w+|true|false|null)$/i;

/**
 * Reads the YAML of most front matter: keys with a simple value or a list of them. For anything else it gives
 * `undefined`. The full parser is many times slower, and takes longer to import than a small site takes to load.
 */
export function readFlatYaml(text: string): Parsed | undefined {
  const value = UNUSUAL.test(text) ? undefined : readEntries(text);
  return value && withPlaces(value, (root) => readEntries(text, root));
}

interface OpenList {
  readonly key: string;
  readonly items: unknown[];
  readonly place: Place | undefined;
  indent?: string | undefined;
}

function readEntries(text: string, root?: Place): Record<string, unknown> | undefined {
  const record = new Map<string, unknown>();
  let list: OpenList | undefined;
  let next = 0;
  if (root) root.value = { offset: text.search(/\S/), length: text.trim().length };
  for (const line of text.split("\n")) {
    const content = line.trimEnd();
    const [start, end] = [next, next + content.length];
    next += line.length + 1;
    if (content === "") continue;
    const [, key, written] = ENTRY.exec(content) ?? [];
    if (key !== undefined) {
      const place = root && addPlace(root, key, { offset: start, length: key.length });
      const value = written === undefined ? null : readValue(written, end - written.length, place);
      if (value === undefined || record.has(key)) return undefined;
      record.set(key, value);
      list = written === undefined ? { key, items: [], place } : undefined;
      continue;
    }
    const [, indent, item] = ITEM.exec(content) ?? [];
    if (!list || item === undefined || (list.indent ?? indent) !== indent) return undefined;
    const value = readValue(item, end - item.length, list.place && addPlace(list.place, list.items.length));
    if (value === undefined) return undefined;
    list.indent = indent;
    list.items.push(value);
    record.set(list.key, list.items);
  }
  return record.size > 0 ? Object.fromEntries(record) : undefined;
}

function readValue(written: string, offset: number, place: Place | undefined): unknown {
  if (place) place.value = { offset, length: written.length };
  if (written[0] !== "[") return scalar(written);
  const inside = /^\[([^[\]{}]*)\]$/.exec(written)?.[1];
  if (!inside) return inside === "" ? [] : undefined;
  let next = offset + 1;
  const items = inside.split(",").map((item, index) => {
    const start = next + item.length - item.trimStart().length;
    next += item.length + 1;
    return readValue(item.trim(), start, place && addPlace(place, index));
  });
  return items.includes(undefined) ? undefined : items;
}

function scalar(written: string): unknown {
  const quoted = QUOTED.exec(written);
  if (quoted) return quoted[1] ?? quoted[2];
  if (written === "true" || written === "false") return written === "true";
  if (/^\d{1,15}$/.test(written)) return Number(written);
  return written === "" || SYMBOL_OR_KEY.test(written) || NUMBER_OR_WORD.test(written) ? undefined : written;
}
