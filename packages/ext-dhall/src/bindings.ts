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

/** Whether a text may reach a field. A record that it names and selects nothing from may be passed anywhere. */
function reachIn(text: string): (field: string, name?: string) => boolean {
  const uses = [...text.matchAll(/kitchensink(?:\.([\w/-]+)(?:\.([\w/-]+))?)?/g)];
  return (field, name) =>
    uses.some(([, first = field, second = name]) => first === field && (name === undefined || second === name));
}

/** Giving data a type takes time, so what the text cannot reach is `null`. Its name stays, for suggestions. */
export async function bind({ datasets, tables, sectionNum, ...rest }: Scope, text: string): Promise<Bindings> {
  const reaches = reachIn(text);
  const faults = new Map<string, SiteError>();

  async function read<Value>(field: string, all: Record<string, Deferred<Value>>, convert: (value: Value) => unknown) {
    const values = new Map<string, unknown>();
    for (const [name, deferred] of Object.entries(all)) {
      try {
        values.set(name, reaches(field, name) ? convert(await deferred()) : null);
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        faults.set(name, error);
      }
    }
    return values;
  }

  const fields = {
    ...rest,
    ...(sectionNum !== undefined && { sectionNum: literal(`+${sectionNum}`) }),
    datasets: await read("datasets", datasets, (value) => value),
    tables: await read("tables", tables, typedRows),
    escapeHtml: literal(ESCAPE_HTML),
  };
  const kitchensink = new Map(Object.entries(fields).map(([field, value]) => [field, reaches(field) ? value : null]));
  return { kitchensink, faults };
}
