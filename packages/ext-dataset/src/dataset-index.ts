import { type DatasetSource, datasetRows, datasetValue } from "./read.ts";

/** Data that is read on first use, so that a fault in it troubles only the templates that use it. */
export type Deferred<Value = unknown> = () => Promise<Value>;

function once<Value>(read: Deferred<Value>): Deferred<Value> {
  let result: Promise<Value> | undefined;
  return () => (result ??= read());
}

/** Datasets by name. The records have no prototype, since `__proto__` is a name like any other. */
export class DatasetIndex {
  readonly sources = new Map<string, DatasetSource>();
  readonly values: Record<string, Deferred> = Object.create(null);
  readonly tables: Record<string, Deferred<Record<string, string>[]>> = Object.create(null);

  add(source: DatasetSource): void {
    this.sources.set(source.name, source);
    this.values[source.name] = once(() => datasetValue(source));
    if (source.format === "csv") this.tables[source.name] = once(() => datasetRows(source));
    else delete this.tables[source.name];
  }
}
