import type { DataCursor } from "@kitchensink/core";

const KEY = /^( *)([\w-]*)( *= *)?/;
const VALUE = /"[^"]*"?|[\w.:+-]+/g;

const writeValue = (value: string | number | boolean): string => JSON.stringify(value);

/** What is being typed in TOML whose values have one line each, which is how front matter is written. */
export function tomlCursor(text: string, offset: number): DataCursor | undefined {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const [line = ""] = text.slice(lineStart).split("\n", 1);
  const table = [...text.slice(0, lineStart).matchAll(/^ *\[([\w.-]+)\]/gm)].at(-1);
  const path = table?.[1]?.split(".") ?? [];
  const [lead = "", indent = "", key = "", equals] = KEY.exec(line) ?? [];
  const column = offset - lineStart;
  const place = (start: number, written: string) =>
    ({
      kind: "data",
      start: lineStart + start,
      end: lineStart + start + written.length,
      text: written.replaceAll('"', ""),
    }) as const;

  if (column <= indent.length + key.length) {
    const [ofTable = ""] = text.slice(table ? table.index + table[0].length : 0).split(/^ *\[/m, 1);
    const present = [...ofTable.matchAll(/^ *([\w-]+) *=/gm)]
      .map((found) => found[1] ?? "")
      .filter((other) => other !== key);
    return { ...place(indent.length, key), path, present, writeField: (name) => (equals ? name : `${name} = `) };
  }
  if (!equals || column < lead.length) return undefined;
  const value = [...line.matchAll(VALUE)].find(
    ({ index, 0: written }) => index <= column && column <= index + written.length,
  );
  const steps = line[lead.length] === "[" ? [key, 0] : [key];
  return { ...place(value?.index ?? column, value?.[0] ?? ""), path: [...path, ...steps], writeValue };
}
