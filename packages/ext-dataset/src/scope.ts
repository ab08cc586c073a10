import type { SectionContext } from "@kitchensink/core";
import { earlierDatasets } from "./earlier.ts";
import { type DatasetSource, datasetRows, datasetValue } from "./read.ts";

/** Data that is read on first use, so that a fault in it troubles only the templates that use it. */
export type Deferred<Value = unknown> = () => Promise<Value>;

export interface DatasetScope {
  /** JSON and YAML as data; any other format as its text. */
  readonly datasets: Readonly<Record<string, Deferred>>;
  /** The CSV datasets, as rows. */
  readonly tables: Readonly<Record<string, Deferred<Record<string, string>[]>>>;
}

/** What a pre-processor's section sees as `kitchensink`. */
export interface SectionScope extends DatasetScope {
  readonly file: string;
  readonly sectionNum: number;
  readonly vars: Readonly<Record<string, string>>;
  /** The earlier sections of data, by key. Of two with one key, the later. */
  readonly sections: Readonly<Record<string, unknown>>;
}

const deferrals = new WeakMap<DatasetSource, { value: Deferred; rows: Deferred<Record<string, string>[]> }>();

function once<Value>(read: Deferred<Value>): Deferred<Value> {
  let result: Promise<Value> | undefined;
  return () => (result ??= read());
}

export function datasetScope(sources: Iterable<DatasetSource>): DatasetScope {
  const datasets: Record<string, Deferred> = Object.create(null);
  const tables: Record<string, Deferred<Record<string, string>[]>> = Object.create(null);
  for (const source of sources) {
    const deferred = deferrals.get(source) ?? {
      value: once(() => datasetValue(source)),
      rows: once(() => datasetRows(source)),
    };
    deferrals.set(source, deferred);
    datasets[source.name] = deferred.value;
    if (source.format === "csv") tables[source.name] = deferred.rows;
  }
  return { datasets, tables };
}

function earlierData(context: SectionContext): Readonly<Record<string, unknown>> {
  const found = context.memo(earlierData, () => ({ read: 0, byKey: new Map<string, unknown>() }));
  for (const { section, value } of context.earlier.slice(found.read)) {
    if (value !== undefined && section.key !== "dataset") found.byKey.set(section.key, value);
  }
  found.read = context.earlier.length;
  return Object.fromEntries(found.byKey);
}

export function sectionScope(context: SectionContext): SectionScope {
  const { srcDirAsGiven, vars } = context.build;
  return {
    file: `${srcDirAsGiven.replace(/[/\\]$/, "")}/${context.source}`,
    sectionNum: context.index,
    vars,
    ...datasetScope(earlierDatasets(context).values()),
    sections: earlierData(context),
  };
}
