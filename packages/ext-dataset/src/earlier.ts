import type { SectionContext } from "@kitchensink/core";
import { bodyOf } from "./placed-text.ts";
import type { DatasetSource } from "./read.ts";

/** The datasets above the section that is being read, by name. Of two with one name, the later. */
export function earlierDatasets(context: SectionContext): ReadonlyMap<string, DatasetSource> {
  // Goes on from where the former call stopped, so that an article of many sections costs linear time.
  const found = context.memo(earlierDatasets, () => ({ read: 0, byName: new Map<string, DatasetSource>() }));
  for (const { section } of context.earlier.slice(found.read)) {
    const { key, name, format } = section;
    if (key !== "dataset" || name === undefined) continue;
    found.byName.set(name, { name, format, ...bodyOf(section, context.source) });
  }
  found.read = context.earlier.length;
  return found.byName;
}
