import { Evaluation } from "../evaluation.ts";
import { chain, type FileTarget, hostPath } from "../imports/locations.ts";
import type { AnalyzeOptions, Completion } from "./results.ts";

const PLAIN_NAME = /^[\w!$%&'*+\-.:;=@^`|~]+$/;

/** What is in a folder, from each place where the text's imports may start. `isQuoted` is for `./"…"`. */
export async function completeImport(
  folder: FileTarget,
  isQuoted: boolean,
  options: AnalyzeOptions,
): Promise<Pick<Completion, "label" | "kind">[]> {
  const names = new Set<string>();
  for (const base of new Evaluation("", options).bases) {
    const inside = chain(base, { ...folder, path: [...folder.path, "_"] }) as FileTarget;
    const path = hostPath(inside, options.host ?? {})?.slice(0, -1);
    if (path !== undefined) for (const name of (await options.listFolder?.(path || "./")) ?? []) names.add(name);
  }
  return [...names].sort().map((entry) => {
    const name = entry.replace(/\/$/, "");
    const label = isQuoted || PLAIN_NAME.test(name) ? name : `"${name}"`;
    return name === entry ? { label, kind: "file" } : { label: isQuoted ? label : `${label}/`, kind: "folder" };
  });
}
