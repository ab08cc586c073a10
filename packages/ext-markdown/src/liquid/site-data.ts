import type { SiteData } from "@kitchensink/core";

/** The data files as one nested record. A file is read when a template first asks for it. */
export function dataTree(data: SiteData): Record<string, unknown> {
  const root: Record<string, unknown> = {};
  const folders = new Map([["", root]]);
  function folderAt(path: string): Record<string, unknown> {
    const known = folders.get(path);
    if (known) return known;
    const folder: Record<string, unknown> = {};
    folders.set(path, folder);
    define(path, () => folder);
    return folder;
  }
  function define(path: string, get: () => unknown): void {
    const end = path.lastIndexOf("/");
    const around = folderAt(path.slice(0, Math.max(0, end)));
    Object.defineProperty(around, path.slice(end + 1), { get, enumerable: true, configurable: true });
  }
  for (const name of data.names()) define(name, () => data.read(name));
  return root;
}
