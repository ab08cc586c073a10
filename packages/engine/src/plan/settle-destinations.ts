import { type Diagnostic, unportableReason } from "@kitchensink/core";
import { staysInside } from "../files/paths.ts";
import { caseVariantKey, type PlannedTarget } from "./planned-target.ts";

/** Most destinations are plainly fine on every system, and a site has many. */
const PLAINLY_FINE = /^(?:\/(?!(?:con|prn|aux|nul|com\d|lpt\d)\b)[\w-]+(?:\.[\w-]+)*)*\/?$/i;
const SAFE_LENGTH = 255;

/** What a version-control system or a build keeps for itself. */
const RESERVED = /\/\.(?:git|hg|svn|kitchen-sink[^/]*)[. ]*(?:\/|$)/i;

function makerOf({ source, provider }: PlannedTarget): string {
  return source ? `${source} (through ${provider})` : provider;
}

function about(target: PlannedTarget, message: string, hint: string): Diagnostic {
  return { severity: "error", message, hint, location: target.source ? { file: target.source } : undefined };
}

function placeFault(target: PlannedTarget): Diagnostic | undefined {
  const { destination, file } = target;
  if (
    destination.startsWith("/") &&
    staysInside(file) &&
    !RESERVED.test(destination.includes("%") ? `/${file}` : destination)
  )
    return undefined;
  const message = `${makerOf(target)} gives the destination "${destination}", which is no place for a file of the site`;
  return about(target, message, 'a destination starts with "/", and has no "..", empty name, backslash or ".git"');
}

function portabilityWarning(target: PlannedTarget): Diagnostic | undefined {
  const reason = unportableReason(target.file);
  if (!reason) return undefined;
  const subject = target.source ? "its output" : target.destination;
  return {
    ...about(target, `${subject} cannot be written on every system: ${reason}`, "rename it"),
    severity: "warning",
  };
}

function clash(first: PlannedTarget, second: PlannedTarget): Diagnostic {
  const both = `both ${makerOf(first)} and ${makerOf(second)} make`;
  const message =
    first.file === second.file
      ? `${both} ${second.destination}`
      : `${both} one file where letter case is ignored: ${first.destination} and ${second.destination}`;
  return about(second.source ? second : first, message, "rename one of them, or give it another slug");
}

/** An untranslated article is in the mount of each language, and asks in each for its datasets and the like. */
function isRepeat(first: PlannedTarget, second: PlannedTarget): boolean {
  return first.source !== undefined && first.source === second.source && first.mount !== second.mount;
}

/** A name cannot be both a file's and a folder's. */
function settleFolders(byFile: Map<string, PlannedTarget>, diagnostics: Diagnostic[]): void {
  const seen = new Set<string>();
  for (const key of byFile.keys()) {
    for (let end = key.lastIndexOf("/"); end > 0; end = key.lastIndexOf("/", end - 1)) {
      const folder = key.slice(0, end);
      if (seen.has(folder)) break;
      seen.add(folder);
      const outer = byFile.get(folder);
      if (!outer) continue;
      const inner = byFile.get(key) as PlannedTarget;
      byFile.delete(folder);
      const message = `${makerOf(outer)} makes the file ${outer.destination}, where ${makerOf(inner)} needs a folder for ${inner.destination}`;
      if (!outer.isFallback) diagnostics.push(about(outer, message, "rename one of them"));
    }
  }
}

function addCaseVariants(byFile: Map<string, PlannedTarget>, variants: readonly PlannedTarget[]): void {
  for (const variant of variants) {
    const { file } = variant;
    if (byFile.get(file.toLowerCase())?.file !== file) byFile.set(caseVariantKey(file), variant);
  }
}

/**
 * Fills `byFile` with one target for each output file, by its path in lower case. A fallback gives way; any other
 * clash is an error.
 */
export function settleDestinations(
  targets: readonly PlannedTarget[],
  diagnostics: Diagnostic[],
  holdsBothCases: () => boolean,
  byFile = new Map<string, PlannedTarget>(),
): Map<string, PlannedTarget> {
  const caseVariants: PlannedTarget[] = [];
  const clashingSources = new Set<string>();
  for (const target of targets) {
    const { destination } = target;
    const isFine = destination.length > 0 && destination.length <= SAFE_LENGTH && PLAINLY_FINE.test(destination);
    const fault = isFine ? undefined : (placeFault(target) ?? portabilityWarning(target));
    if (fault) diagnostics.push(fault);
    if (fault?.severity === "error") continue;
    if (target.isCaseVariant) {
      caseVariants.push(target);
      continue;
    }
    const key = target.file.toLowerCase();
    const earlier = byFile.get(key);
    if (!earlier || (earlier.isFallback && !target.isFallback)) byFile.set(key, target);
    else if (!target.isFallback && !isRepeat(earlier, target)) {
      // Two articles clash in each of their targets, and once is enough to say.
      const pair = target.source ? `${earlier.source}\n${target.source}` : key;
      if (!clashingSources.has(pair)) diagnostics.push(clash(earlier, target));
      clashingSources.add(pair);
    }
  }
  settleFolders(byFile, diagnostics);
  if (caseVariants.length > 0 && holdsBothCases()) addCaseVariants(byFile, caseVariants);
  return byFile;
}
