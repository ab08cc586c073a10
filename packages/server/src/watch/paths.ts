import { fstatSync, type Stats, statSync } from "node:fs";
import { basename, sep } from "node:path";

/** Folders that are busy or huge, and never hold sources. */
export const UNWATCHED_FOLDERS = ["node_modules", ".git", ".hg", ".jj", ".svn"];

// Emacs's locks and autosaves, backups, Vim's swap files and its probe, JetBrains's temporary files, and the Finder.
const EDITOR_LITTER = /^\.#|^#.*#$|~$|^\..*\.sw[a-px]$|^4913$|___jb_\w+___$|^\.DS_Store$/;

export function isEditorLitter(path: string): boolean {
  return EDITOR_LITTER.test(basename(path));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** `undefined` for a missing file, a dangling link, and a link that loops. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statIfThere(path)?.isDirectory() ?? false;
}

/** With `serve > log.txt` in the site's folder, logging a reload would cause the next one. */
export function isOwnLog({ dev, ino }: Stats): boolean {
  return [1, 2].some((descriptor) => {
    try {
      const output = fstatSync(descriptor);
      return output.isFile() && output.dev === dev && output.ino === ino;
    } catch {
      return false;
    }
  });
}
