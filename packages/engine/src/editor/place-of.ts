import type { SourceFile } from "../load/records.ts";
import { sortByLanguage } from "../load/sort-by-language.ts";
import type { Setup } from "../setup/setup.ts";

/**
 * The mount and the path that a file would have, were it a source: in the innermost mount around it, or in one of that
 * mount's languages. `takenOff` is a folder that an extension takes off the front of its path.
 */
export function placeOf(source: string, setup: Setup, takenOff = ""): SourceFile | undefined {
  const around = setup.mounts.filter(
    ({ folder, sharesFolderOf }) =>
      !sharesFolderOf && source.startsWith(folder) && !source.startsWith("../", folder.length),
  );
  const [mount] = around.sort((a, b) => b.folder.length - a.folder.length);
  if (!mount) return undefined;
  const start = source.startsWith(takenOff) ? Math.max(takenOff.length, mount.folder.length) : mount.folder.length;
  return sortByLanguage([{ source, path: source.slice(start).normalize("NFC"), mount: mount.index }], mount, setup)[0];
}
