import { chmodSync, chownSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { DhallError } from "../errors/dhall-error.ts";
import type { Metadata, TreeEntry } from "../formats/tree-entry.ts";
import { replaceFile } from "../node/replace-file.ts";
import { systemReason } from "./invocation.ts";

/** An entry with its absolute path, and its owners as numbers. */
export interface PlacedEntry extends TreeEntry {
  readonly path: string;
  readonly metadata?:
    | (Metadata & { readonly user: number | undefined; readonly group: number | undefined })
    | undefined;
}

const UNCHANGED = -1;
const OWNER_RIGHTS = 0o700;

/** Each folder must come before what it holds. At no time has anyone else a right that an entry withholds. */
export function writeTree(entries: readonly PlacedEntry[]): void {
  const modes = new Map<string, number>();
  for (const { path, content, metadata } of entries) {
    const folder = content === undefined ? path : dirname(path);
    attempt(`make the folder ${folder}`, () => mkdirSync(folder, { recursive: true }));
    if (content !== undefined) attempt(`write ${path}`, () => replaceFile(path, content, metadata?.withheld));
    if (!metadata || (metadata.granted === 0 && metadata.withheld === 0)) continue;
    attempt(`set the permissions of ${path}`, () => {
      const mode = ((modes.get(path) ?? statSync(path).mode) | metadata.granted) & ~metadata.withheld;
      modes.set(path, mode);
      if (content === undefined) chmodSync(path, mode | OWNER_RIGHTS);
    });
  }
  for (const { path, metadata: { user = UNCHANGED, group = UNCHANGED } = {} } of entries) {
    if (user !== UNCHANGED || group !== UNCHANGED)
      attempt(`set the owner of ${path}`, () => chownSync(path, user, group));
  }
  // From the inside out, as a folder's own mode may shut us out of it.
  for (const [path, mode] of [...modes].sort(([a], [b]) => b.length - a.length))
    attempt(`set the permissions of ${path}`, () => chmodSync(path, mode));
}

function attempt(what: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new DhallError("convert", `cannot ${what}: ${systemReason(error)}`);
  }
}
