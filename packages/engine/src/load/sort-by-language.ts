import type { Mount, Setup } from "../setup/setup.ts";
import { matchingTypes } from "./matching-types.ts";
import type { SourceFile } from "./records.ts";

/** Before a file's ending, as in `a.fr.md`. */
const SUFFIX = /\.([\w-]+)(?=\.[^./]+$)/;

/**
 * Gives each file of a mount's folder to the mount of its language, by its first folder (`fr/a.md`) or, for an article,
 * its suffix (`a.fr.md`). Its path loses that code, so that translations have the same path.
 */
export function sortByLanguage(files: readonly SourceFile[], mount: Mount, { mounts }: Setup): readonly SourceFile[] {
  if (!mount.language) return files;
  const family = [mount, ...mounts.filter(({ sharesFolderOf }) => sharesFolderOf === mount.prefix)];
  // Where the default language is under its code too, that later mount takes its articles.
  const byCode = new Map(family.map((each) => [each.language?.code.toLowerCase(), each.index]));
  const ofDefault = byCode.get(mount.language.code.toLowerCase()) ?? mount.index;
  const isArticle = (path: string): boolean =>
    matchingTypes(path, false, mount.registry)[0]?.definition.split !== undefined;

  return files.map((file) => {
    const { path } = file;
    const folder = path.slice(0, Math.max(path.indexOf("/"), 0));
    const ofFolder = byCode.get(folder.toLowerCase());
    if (ofFolder !== undefined) return { ...file, mount: ofFolder, path: path.slice(folder.length + 1) };
    const ofSuffix = byCode.get(SUFFIX.exec(path)?.[1]?.toLowerCase() ?? "");
    if (ofSuffix !== undefined && isArticle(path)) return { ...file, mount: ofSuffix, path: path.replace(SUFFIX, "") };
    return ofDefault !== mount.index && isArticle(path) ? { ...file, mount: ofDefault } : file;
  });
}
