import { dataError } from "../convert/faults.ts";
import type { DataPath } from "../errors/dhall-error.ts";
import { argumentOf, TYPES } from "../evaluate/constructors.ts";
import { entriesOf, fieldOf, mapEntryTypes } from "../evaluate/fields.ts";
import { checkItems, spend } from "../evaluate/machine.ts";
import type { Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import { addFixpointEntries } from "./fixpoint-tree.ts";
import type { TreeEntry } from "./tree-entry.ts";

const SHAPES = "a Text is a file, and a record or a list of mapKey and mapValue is a folder";

/** The files and folders that a value describes, each folder before what it holds. */
export function treeEntries(root: Value): TreeEntry[] {
  const entries: TreeEntry[] = [];
  const visit = (value: Value, names: readonly string[]): void => {
    spend(1);
    checkItems(entries.length);
    const wrapped = value.kind === "Some" ? value.value : value.kind === "Alternative" ? value.payload : undefined;
    if (wrapped) visit(wrapped, names);
    else if (value.kind === "Text") entries.push({ names, content: value.value });
    else if (!argumentOf("None", value)) {
      entries.push({ names, content: undefined });
      if (value.kind === "Lambda") addFixpointEntries(value, names, entries);
      else for (const [name, child] of folderContents(value, names)) visit(child, [...names, name]);
    }
  };
  visit(root, []);
  return entries;
}

function folderContents(value: Value, path: DataPath): [string, Value][] {
  if (value.kind === "Record") return entriesOf(value);
  const refuse = (): never => {
    throw dataError(path, `is ${summarise(value)}, which is no file or folder`, SHAPES);
  };
  if (value.kind !== "List") return refuse();
  if (value.type) return mapEntryTypes(argumentOf("List", value.type))?.key === TYPES.Text ? [] : refuse();
  return value.toArray().map((entry) => {
    if (entry.kind !== "Record" || entry.labels.length !== 2) return refuse();
    const [key, child] = [fieldOf(entry, "mapKey"), fieldOf(entry, "mapValue")];
    return key?.kind === "Text" && child ? [key.value, child] : refuse();
  });
}
