import { LIMITS, type Parsed, readJson, readYaml, SiteError } from "@kitchensink/core";

export type Data = Readonly<Record<string, unknown>>;

export function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads front matter or a configuration. Jekyll takes a key that is set twice, so that is no error here. */
export async function readData(text: string, language: string, warn?: (fault: SiteError) => void): Promise<Parsed> {
  if (language === "toml") return readToml(text);
  if (language === "json") return readJson(text);
  return readYaml(text, { onRepeatedKey: (fault) => warn?.(fault) });
}

async function readToml(text: string): Promise<Parsed> {
  const { parse, TomlError } = await import("smol-toml");
  try {
    const value = plainData(parse(text, { integersAsBigInt: "asNeeded", maxDepth: LIMITS.nesting }), 0);
    return { value, locate: ([key], part) => locateKey(text, String(key), part) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const lineStart = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const offset = lineStart + error.column - 1;
    if (error.message.includes("excessively nested")) throw nestedTooDeep(offset);
    const isInvisible = text[offset] === "\u00a0";
    const cause = isInvisible ? "no-break space" : error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    const hint = 'write each line as key = value, with text in "double quotes"';
    throw new SiteError(`invalid TOML: ${cause}`, { hint, offset, length: 1 });
  }
}

function nestedTooDeep(offset: number): SiteError {
  const message = `this TOML is nested deeper than the limit of ${LIMITS.nesting} levels`;
  return new SiteError(message, { hint: "flatten the data", offset, length: 1 });
}

/** Dates become text again, with the zone that they were written in. */
function plainData(value: unknown, depth: number): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value === null) return value;
  if (depth > LIMITS.nesting) throw nestedTooDeep(0);
  if (Array.isArray(value)) return value.map((item) => plainData(item, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainData(item, depth + 1)]));
}

function locateKey(text: string, wanted: string, part = "value"): ReturnType<Parsed["locate"]> {
  for (const { 1: before = "", 2: key, 3: value = "", index } of text.matchAll(
    /^([ \t]*([\w-]+)[ \t]*=[ \t]*)(.*)/gm,
  )) {
    if (key !== wanted) continue;
    return part === "key"
      ? { offset: index, length: key.length }
      : { offset: index + before.length, length: value.length };
  }
  return undefined;
}

/** The value at a dotted path in lower case, whatever the letter case of the data's keys. */
export function valueAt(data: unknown, path: string): unknown {
  if (!isData(data)) return undefined;
  let value: unknown = data;
  for (const step of path.split(".")) {
    value = isData(value) ? Object.entries(value).find(([key]) => key.toLowerCase() === step)?.[1] : undefined;
  }
  return value;
}

/** The first of these paths that holds text. */
export function textAt(data: unknown, ...paths: string[]): string | undefined {
  return paths
    .map((path) => valueAt(data, path))
    .find((value): value is string => typeof value === "string" && !!value);
}

/** The items at a path. One value is a list of one. */
export function listAt(data: unknown, path: string): unknown[] {
  return [valueAt(data, path) ?? []].flat();
}
