import { SiteError } from "@kitchensink/core";
import type { DatasetScope, Deferred } from "@kitchensink/ext-dataset";
import { literal } from "dhall-ts";
import { typedRows } from "./typed-rows.ts";

/** What a text sees as `kitchensink`. Its other fields are plain data. */
export type Scope = DatasetScope & { readonly sectionNum?: number };

export interface Bindings {
  readonly kitchensink: object;
  /** By the name of each dataset that could not be read, and is therefore left out. */
  readonly faults: ReadonlyMap<string, SiteError>;
}

const ESCAPE_HTML = String.raw`\(text : Text) ->
  Text/replace "'" "&#39;" (Text/replace "\"" "&quot;"
    (Text/replace ">" "&gt;" (Text/replace "<" "&lt;" (Text/replace "&" "&amp;" text))))`;

/** For each field that a text may reach, the names in it that it selects; `undefined` where it may use them all. */
function reachOf(text: string, fields: readonly string[]): Map<string, Set<string> | undefined> {
  const reach = new Map<string, Set<string> | undefined>();
  for (const [, field, name] of text.matchAll(/kitchensink(?:\.([\w/-]+)(?:\.([\w/-]+))?)?/g)) {
    if (!field) return new Map(fields.map((each) => [each, undefined]));
    const names = reach.has(field) ? reach.get(field) : new Set<string>();
    reach.set(field, name ? names?.add(name) : undefined);
  }
  return reach;
}

/** Giving data a type takes time, so a field that the text cannot reach is `null`. Its name stays, for suggestions. */
export async function bind(given: Scope, text: string): Promise<Bindings> {
  const { sectionNum } = given;
  const ours = {
    ...(sectionNum !== undefined && { sectionNum: literal(`+${sectionNum}`) }),
    escapeHtml: literal(ESCAPE_HTML),
  };
  const fields = [...new Set([...Object.keys(given), ...Object.keys(ours)])];
  const reach = reachOf(text, fields);
  const faults = new Map<string, SiteError>();

  async function read<Value>(field: string, all: Record<string, Deferred<Value>>, convert: (value: Value) => unknown) {
    if (!reach.has(field)) return null;
    const selected = [...(reach.get(field) ?? [])];
    const names = selected.length > 0 && selected.every((name) => name in all) ? selected : Object.keys(all);
    const values = new Map<string, unknown>();
    for (const name of names) {
      try {
        values.set(name, await all[name]?.().then(convert));
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        faults.set(name, error);
      }
    }
    return values;
  }

  // Reading a field can make the article depend on it, so those out of reach are not read.
  const fieldOf = (field: string): unknown => Reflect.get(field in ours ? ours : given, field);
  const kitchensink = new Map(fields.map((field) => [field, reach.has(field) ? fieldOf(field) : null]));
  kitchensink.set("datasets", await read("datasets", given.datasets, (value) => value));
  kitchensink.set("tables", await read("tables", given.tables, typedRows));
  return { kitchensink, faults };
}
