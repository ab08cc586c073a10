import { TYPES, text } from "../evaluate/constructors.ts";
import { fieldsFrom } from "../evaluate/fields.ts";
import type { UnionType, Value } from "../evaluate/value.ts";
import type { Closed, ImportTarget } from "../syntax/expression.ts";
import { showTarget } from "../syntax/literals.ts";
import type { Host } from "./host.ts";

export type FileTarget = ImportTarget & { kind: "file" };

const DRIVE = /^[A-Za-z]:(?:$|[\\/])/;

/** Where an import leads when it is written in `parent`. */
export function chain(parent: ImportTarget, child: ImportTarget): ImportTarget {
  if (child.kind !== "file" && child.kind !== "remote") return child;
  const isRelative = child.kind === "file" && (child.anchor === "." || child.anchor === "..");
  if (!isRelative || (parent.kind !== "file" && parent.kind !== "remote"))
    return { ...child, path: canonical(child.path) };
  const path = canonical([...parent.path.slice(0, -1), child.anchor, ...child.path]);
  return parent.kind === "remote" && child.kind === "file"
    ? { ...parent, path, query: undefined }
    : { ...parent, path };
}

function canonical(path: readonly string[]): string[] {
  const folders: string[] = [];
  for (const name of path.slice(0, -1)) {
    if (name === ".." && folders.length > 0 && folders.at(-1) !== "..") folders.pop();
    else if (name !== ".") folders.push(name);
  }
  return [...folders, ...path.slice(-1)];
}

/** A path of the operating system, as an import. */
export function fileTarget(file: string): FileTarget {
  const path = file.split(DRIVE.test(file) || !file.includes("/") ? /[\\/]/ : "/").filter((name) => name !== "");
  if (file.startsWith("/") || DRIVE.test(file)) return { kind: "file", anchor: "", path: canonical(path) };
  return path[0] === ".."
    ? { kind: "file", anchor: "..", path: canonical(path.slice(1)) }
    : { kind: "file", anchor: ".", path: canonical(path) };
}

/** The path that the host is asked for. Undefined for `~` where there is no home. */
export function hostPath({ anchor, path }: FileTarget, { directory, home }: Host): string | undefined {
  if (anchor === "") return (DRIVE.test(path[0] ?? "") ? "" : "/") + path.join("/");
  const base = anchor === "~" ? home : directory;
  if (base === undefined) return anchor === "~" ? undefined : [anchor, ...path].join("/").replace(/^\.\//, "");
  return hostPath(fileTarget([base, ...(anchor === ".." ? [anchor] : []), ...path].join("/")), {});
}

const LOCATION_TYPE: UnionType = {
  kind: "UnionType",
  ...fieldsFrom<Value | undefined>([
    ["Local", TYPES.Text],
    ["Remote", TYPES.Text],
    ["Environment", TYPES.Text],
    ["Missing", undefined],
  ]),
};
const LOCATION_LABELS = { file: "Local", remote: "Remote", env: "Environment", missing: "Missing" } as const;

/** The result of `as Location`. */
export function locationOf(target: ImportTarget): Closed {
  const payload =
    target.kind === "missing" ? undefined : text(target.kind === "env" ? target.name : showTarget(target));
  return {
    type: LOCATION_TYPE,
    value: { kind: "Alternative", type: LOCATION_TYPE, label: LOCATION_LABELS[target.kind], payload },
  };
}
