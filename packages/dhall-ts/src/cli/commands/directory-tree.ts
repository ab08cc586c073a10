import { mkdirSync } from "node:fs";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { dataError } from "../../convert/faults.ts";
import { DhallError } from "../../errors/dhall-error.ts";
import { type TreeEntry, treeEntries } from "../../formats/directory-tree.ts";
import { type Flags, UsageError } from "../flags.ts";
import { type Invocation, systemReason } from "../invocation.ts";

/** Every name is checked before anything is written. */
export async function toDirectoryTree(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const { output } = flags;
  if (output === undefined) throw new UsageError("to-directory-tree needs --output, the folder to write");
  const evaluation = await invocation.open();
  const closed = await evaluation.close();
  const places = evaluation.run(() => placeEntries(treeEntries(closed.value), output, flags), closed);
  for (const [path, { text }] of places) {
    const folder = text === undefined ? path : dirname(path);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new DhallError("convert", `cannot make the folder ${folder}: ${systemReason(error)}`);
    }
    if (text !== undefined) invocation.write(text, path);
  }
}

/** The entries by their absolute paths. Two folders of one name merge, but a file takes its path alone. */
function placeEntries(entries: readonly TreeEntry[], root: string, flags: Flags): Map<string, TreeEntry> {
  const places = new Map<string, TreeEntry>();
  for (const entry of entries) {
    requireAllowedName(entry.names, flags);
    const path = resolve(root, ...entry.names);
    const earlier = places.get(path);
    if (earlier && (earlier.text ?? entry.text) !== undefined) throw dataError(entry.names, "is given twice");
    places.set(path, entry);
  }
  for (const [path, { names }] of places) {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      if (places.get(folder)?.text !== undefined) throw dataError(names, "is inside what is given as a file");
    }
  }
  return places;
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
