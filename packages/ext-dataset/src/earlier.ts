import type { SectionContext } from "@kitchensink/core";
import { DatasetIndex } from "./dataset-index.ts";
import { bodyOf } from "./placed-text.ts";
import type { DatasetSource } from "./read.ts";

interface Earlier {
  read: number;
  readonly datasets: DatasetIndex;
  /** The other sections of data, by key. */
  readonly sections: Record<string, unknown>;
}

/** Goes on from where the former call stopped, so that an article of many sections costs linear time. */
export function earlierData(context: SectionContext): Earlier {
  const found = context.memo(earlierData, (): Earlier => ({ read: 0, datasets: new DatasetIndex(), sections: {} }));
  for (const { section, value, data } of context.earlier.slice(found.read)) {
    const { key, name, format } = section;
    // A repeat of a section that counts once, such as the preamble, has no data.
    const isIgnored = data === undefined && key in found.sections;
    if (key === "dataset") {
      if (name !== undefined) found.datasets.add({ name, format, ...bodyOf(section, context.source) });
    } else if (value !== undefined && !isIgnored) found.sections[key] = value;
  }
  found.read = context.earlier.length;
  return found;
}

/** The datasets above the section that is being read, by name. Of two with one name, the later. */
export function earlierDatasets(context: SectionContext): ReadonlyMap<string, DatasetSource> {
  return earlierData(context).datasets.sources;
}
