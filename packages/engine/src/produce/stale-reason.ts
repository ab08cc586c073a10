import type { Fingerprint } from "../cache/fingerprint.ts";
import type { FileState } from "./output-folder.ts";
import type { Output } from "./output-table.ts";

const CHANGED_PART: Readonly<Record<keyof Fingerprint, string>> = {
  configuration: "the configuration changed",
  localPlugins: "a local plugin changed",
  packages: "a package changed",
  node: "the version of Node changed",
};

/** Why every rendered target is out of date, if all are. */
export function siteWideReason(before: Fingerprint | undefined, now: Fingerprint | undefined): string | undefined {
  if (!now) return "the cache is off";
  if (!before) return "the last build used no cache";
  const part = (Object.keys(CHANGED_PART) as (keyof Fingerprint)[]).find((key) => before[key] !== now[key]);
  return part && CHANGED_PART[part];
}

export interface TargetState {
  /** Absent for a rule that cannot be hashed. */
  readonly hash: string | undefined;
  readonly isCopy: boolean;
  readonly known: Output | undefined;
  readonly present: FileState | undefined;
}

/** Why a target must be made again; `undefined` where it is up to date. */
export function staleReason(
  { hash, isCopy, known, present }: TargetState,
  siteWide: string | undefined,
): string | undefined {
  if (!known) return "it is new";
  if (!present) return "its file is missing";
  if (present.digest !== known.digest) return "its file was edited";
  if (hash === undefined) return "it is made at every build";
  if (isCopy) return hash === known.digest ? undefined : "its source changed";
  if (known.hash === "") return siteWide ?? "the last build did not finish it";
  return hash === known.hash ? undefined : (siteWide ?? "what it shows changed");
}
