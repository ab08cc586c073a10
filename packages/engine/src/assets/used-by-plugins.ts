import { fileURLToPath } from "node:url";
import { namerFrom } from "../files/paths.ts";
import type { Dependency, SourceRecord } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";

function declaredBySections({ mounts, build }: Setup): string[] {
  const nameOf = namerFrom(build.srcDir);
  const types = mounts.flatMap(({ registry }) => [...registry.sectionTypes.values()]);
  const files = types.flatMap(({ definition }) => [definition.island, ...(definition.assets ?? [])]);
  return files
    .filter((file) => file instanceof URL && file.protocol === "file:")
    .map((file) => nameOf(fileURLToPath(file as URL)));
}

/**
 * Tells whether plugins read a source or name it as an asset, as they do the module of an island. Such a file has its
 * use, so it needs no warning that it is not published.
 */
export function usedByPlugins(
  setup: Setup,
  records: readonly SourceRecord[],
  ofPlan: readonly Dependency[],
): (source: string) => boolean {
  let used: ReadonlySet<string> | undefined;
  return (source) => {
    used ??= new Set([
      ...[...ofPlan, ...records.flatMap(({ dependencies }) => dependencies ?? [])].map(([, name]) => name),
      ...declaredBySections(setup),
    ]);
    return used.has(source);
  };
}
