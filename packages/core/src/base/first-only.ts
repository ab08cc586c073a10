import type { SectionContext } from "../plugins/contexts.ts";

/**
 * The `load` of a section that counts once: it gives the data of the first such section, and warns of any other.
 * The Haskell KitchenSink reads the first alone, so its sites may hold more.
 */
export function firstOnly<Data>(data: Data, { section, earlier, location, warn }: SectionContext): Data | undefined {
  const { namespace, key } = section;
  const first = earlier.find((loaded) => loaded.section.namespace === namespace && loaded.section.key === key);
  if (!first) return data;
  warn(`only the first "${namespace}:${key}" section of an article is used`, {
    location,
    hint: `merge this one with that on line ${first.section.line}`,
  });
  return undefined;
}
