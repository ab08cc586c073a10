import { readFileSync } from "node:fs";
import type { Owner } from "../formats/tree-entry.ts";

/** The number above it means "no change" to `chown`. */
const HIGHEST_ID = 2 ** 32 - 2;
const idsByName = { user: new Map<string, number | undefined>(), group: new Map<string, number | undefined>() };

/** The number of a user or a group of this machine. Undefined where there is none of that name. */
export function ownerId(kind: "user" | "group", owner: Owner): number | undefined {
  if (typeof owner === "number") return owner <= HIGHEST_ID ? owner : undefined;
  const known = idsByName[kind];
  if (!known.has(owner)) known.set(owner, kind === "user" ? userId(owner) : groupId(owner));
  return known.get(owner);
}

// Node cannot look up a name. The system's commands can, also where accounts are kept on a server.

function userId(name: string): number | undefined {
  const id = outputOf("id", ["-u", "--", name]);
  return id ? Number(id) : undefined;
}

function groupId(name: string): number | undefined {
  // macOS has no `getent`.
  const table = outputOf("getent", ["group", "--", name]) ?? readFileSync("/etc/group", "utf8");
  const rows = table.split("\n").map((line) => line.split(":"));
  const id = rows.find(([first]) => first === name)?.[2];
  return id ? Number(id) : undefined;
}

/** Empty where the command fails, and undefined where it is absent. */
function outputOf(command: string, args: readonly string[]): string | undefined {
  if (args.some((arg) => arg.includes("\0"))) return "";
  const { error, stdout } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(command, args, { encoding: "utf8" });
  return error ? undefined : stdout;
}
