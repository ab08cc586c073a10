import { dataError } from "../convert/faults.ts";
import { call, domainOf } from "../evaluate/apply.ts";
import { TYPES, variable } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { fieldOf } from "../evaluate/fields.ts";
import { checkItems, spend } from "../evaluate/machine.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import { typeFromText } from "../typecheck/close.ts";
import { describeDifferences, differences } from "../typecheck/differences.ts";
import type { Metadata, Owner, TreeEntry } from "./tree-entry.ts";

// The Prelude's `DirectoryTree` is a fold: a function of the ways to make a file or a folder, which gives a list of them.

const SHAPE = "a function is a tree if it has the type ∀(tree : Type) → ∀(make : Make tree) → List tree";

/** The type of `make`. Trees that were written before Dhall had `Bytes` have no `binary-file`. */
function makeType(tree: Value, hasBinaryFiles: boolean): Value {
  const type = typeFromText(`
    let Access = Optional { execute : Optional Bool, read : Optional Bool, write : Optional Bool }
    let Entry = λ(content : Type) →
      { name : Text
      , content : content
      , user : Optional < UserId : Natural | UserName : Text >
      , group : Optional < GroupId : Natural | GroupName : Text >
      , mode : Optional { user : Access, group : Access, other : Access }
      }
    in ∀(tree : Type) →
      { directory : Entry (List tree) → tree
      , file : Entry Text → tree
      ${hasBinaryFiles ? ", binary-file : Entry Bytes → tree" : ""}
      }`);
  return (type as ValueOf<"Pi">).codomain(() => tree);
}

/** Adds what a tree of that form holds, each folder before its contents. `root` is the folder that it fills. */
export function addFixpointEntries(value: ValueOf<"Lambda">, root: readonly string[], entries: TreeEntry[]): void {
  function refuse(problem = "is a function, which is no file or folder"): never {
    throw dataError(root, problem, SHAPE);
  }
  const tree = variable("tree", TYPES.Type);
  const ofMake = domainOf(value) === TYPES.Type ? call(value, tree) : undefined;
  if (ofMake?.kind !== "Lambda") refuse();
  const given = domainOf(ofMake);
  const expected = makeType(tree, given.kind === "RecordType" && given.labels.includes("binary-file"));
  if (!equivalent(expected, given))
    refuse(["takes a `make` of the wrong type", ...describeDifferences(differences(expected, given))].join("\n"));

  const visit = (list: Value, folder: readonly string[]): void => {
    for (const node of list.kind === "List" ? list.toArray() : refuse()) {
      spend(1);
      checkItems(entries.length);
      // Only `make` can give a call that does not compute, and its type vouches for the argument.
      const entry = node.kind === "Stuck" && node.form === "apply" ? node.parts[1] : undefined;
      const [name, content] = [present(entry, "name"), present(entry, "content")];
      if (name?.kind !== "Text" || !content) refuse();
      const names = [...folder, name.value];
      entries.push({ names, content: fileContent(content), metadata: metadataOf(entry) });
      if (content.kind === "List") visit(content, names);
    }
  };
  visit(call(ofMake, variable("make", given)), root);
}

/** A field of a record, without its `Some`. Undefined for `None`. */
function present(record: Value | undefined, label: string): Value | undefined {
  const field = record?.kind === "Record" ? fieldOf(record, label) : undefined;
  if (field?.kind === "Some") return field.value;
  return field?.kind === "Builtin" ? undefined : field;
}

function fileContent(content: Value): TreeEntry["content"] {
  if (content.kind === "Text") return content.value;
  return content.kind === "Opaque" && content.literal.kind === "Bytes" ? content.literal.value : undefined;
}

const SHIFTS = { user: 6, group: 3, other: 0 };
const BITS = { read: 4, write: 2, execute: 1 };

function metadataOf(entry: Value | undefined): Metadata | undefined {
  let granted = 0;
  let withheld = 0;
  for (const [who, shift] of Object.entries(SHIFTS)) {
    for (const [right, bit] of Object.entries(BITS)) {
      const wish = present(present(present(entry, "mode"), who), right);
      if (wish?.kind !== "Bool") continue;
      if (wish.value) granted |= bit << shift;
      else withheld |= bit << shift;
    }
  }
  const [user, group] = [ownerOf(present(entry, "user")), ownerOf(present(entry, "group"))];
  const isEmpty = user === undefined && group === undefined && granted === 0 && withheld === 0;
  return isEmpty ? undefined : { user, group, granted, withheld };
}

function ownerOf(value: Value | undefined): Owner | undefined {
  const payload = value?.kind === "Alternative" ? value.payload : undefined;
  if (payload?.kind === "Text") return payload.value;
  return payload?.kind === "Natural" ? Number(payload.value) : undefined;
}
