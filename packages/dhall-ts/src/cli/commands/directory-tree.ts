import { dirname, isAbsolute, resolve, sep } from "node:path";
import { dataError } from "../../convert/faults.ts";
import { treeEntries } from "../../formats/directory-tree.ts";
import type { TreeEntry } from "../../formats/tree-entry.ts";
import { type Flags, UsageError } from "../flags.ts";
import type { Invocation } from "../invocation.ts";
import { ownerId } from "../owners.ts";
import { type PlacedEntry, writeTree } from "../write-tree.ts";

/** Every name and owner is checked before anything is written. */
export async function toDirectoryTree(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const { output } = flags;
  if (output === undefined) throw new UsageError("to-directory-tree needs --output, the folder to write");
  const evaluation = await invocation.open();
  const closed = await evaluation.close();
  const placed = evaluation.run(() => placeEntries(treeEntries(closed.value), output, flags), closed);
  writeTree(placed);
}

/** Two folders of one name merge, but a file takes its path alone. */
function placeEntries(entries: readonly TreeEntry[], root: string, flags: Flags): PlacedEntry[] {
  const places = new Map<string, TreeEntry>();
  const placed = entries.map((entry): PlacedEntry => {
    requireAllowedName(entry.names, flags);
    const path = resolve(root, ...entry.names);
    const earlier = places.get(path);
    if (earlier && (earlier.content ?? entry.content) !== undefined) throw dataError(entry.names, "is given twice");
    places.set(path, entry);
    return { ...entry, path, metadata: withOwnerIds(entry) };
  });
  for (const { path, names } of placed) {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      if (places.get(folder)?.content !== undefined) throw dataError(names, "is inside what is given as a file");
    }
  }
  return placed;
}

function withOwnerIds({ names, metadata }: TreeEntry): PlacedEntry["metadata"] {
  if (!metadata) return undefined;
  if (process.platform === "win32") throw dataError(names, "has an owner or a mode, which Windows cannot set");
  const [user, group] = (["user", "group"] as const).map((kind) => {
    const owner = metadata[kind];
    const id = owner === undefined ? undefined : ownerId(kind, owner);
    if (owner !== undefined && id === undefined)
      throw dataError(names, `belongs to the ${kind} ${JSON.stringify(owner)}, which this machine does not have`);
    return id;
  });
  return { ...metadata, user, group };
}

function requireAllowedName(names: readonly string[], flags: Flags): void {
  const name = names.at(-1);
  if (name === undefined) return;
  if (name === "" || name.includes("\0")) throw dataError(names, "has no name that a file can have");
  const segments = name.replaceAll(sep, "/").split("/");
  const needs = [
    ["allow-absolute-paths", isAbsolute(name), "is an absolute path"],
    ["allow-parent-directory", segments.includes(".."), "leads out of its folder"],
    ["allow-path-separators", segments.length > 1, "has a path separator in its name"],
  ] as const;
  for (const [flag, isNeeded, problem] of needs) {
    if (isNeeded && !flags[flag]) throw dataError(names, problem, `if that is meant, give --${flag}`);
  }
}
