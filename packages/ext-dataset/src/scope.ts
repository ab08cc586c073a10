import type { SectionContext } from "@kitchensink/core";
import { DatasetIndex, type Deferred } from "./dataset-index.ts";
import { earlierData } from "./earlier.ts";
import type { DatasetSource } from "./read.ts";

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

export function datasetScope(sources: Iterable<DatasetSource>): DatasetScope {
  const index = new DatasetIndex();
  for (const source of sources) index.add(source);
  return { datasets: index.values, tables: index.tables };
}

/** It holds for this section alone: its records grow as the article loads. */
export function sectionScope(context: SectionContext): SectionScope {
  const { build, source } = context;
  const { datasets, sections } = earlierData(context);
  return {
    // Only an article that reads this is loaded again when --srcDir is written another way.
    get file() {
      return `${build.srcDirAsGiven.replace(/[/\\]$/, "")}/${source}`;
    },
    sectionNum: context.index,
    vars: build.vars,
    datasets: datasets.values,
    tables: datasets.tables,
    sections,
  };
}
