import { join } from "node:path";
import { isPage } from "@kitchensink/core";
import { nameDigest } from "../data/digest.ts";
import type { Plan } from "../plan/plan.ts";
import type { Work } from "../workers/run-batches.ts";
import type { EarlyReadings } from "./early-readings.ts";
import { produceHandingOver } from "./hand-over.ts";
import type { HashedTarget } from "./hash-targets.ts";
import { ruleOfKind, skippedCommand } from "./make-output.ts";
import type { FileState } from "./output-folder.ts";
import type { Output } from "./output-table.ts";
import type { OutputUpdate } from "./output-update.ts";
import { StagedFolders } from "./staged-folders.ts";
import { siteWideReason, staleReason } from "./stale-reason.ts";

export interface StaleTarget extends HashedTarget {
  readonly present: FileState | undefined;
}

/** The targets to make. It looks at the output folder, so stale outputs must be gone by now. */
export function staleTargets(
  hashed: readonly HashedTarget[],
  plan: Plan,
  update: OutputUpdate,
  stateOf: (file: string, known: Output | undefined) => FileState | undefined,
): StaleTarget[] {
  const { manifest, options, changes, diagnostics } = update;
  const siteWide = siteWideReason(manifest.fingerprint, update.fingerprint);
  const stale: StaleTarget[] = [];
  for (const { target, hash, isLarge } of hashed) {
    const { file, destination } = target;
    const rule = plan.ruleOf(target);
    const command = ruleOfKind(rule, "command");
    const skipped = command && skippedCommand(command, target, options);
    if (skipped) {
      diagnostics.push(skipped);
      continue;
    }
    const known = manifest.outputs.get(target);
    const present = stateOf(file, known);
    const reason = staleReason({ hash, isCopy: ruleOfKind(rule, "copy") !== undefined, known, present }, siteWide);
    if (reason) stale.push({ target, hash, isLarge, present });
    else if (known && present && present !== known) manifest.set(target, { ...known, signature: present.signature });
    if (reason && (options.explain || options.dryRun)) changes.rebuilt.push({ destination, reason });
  }
  return stale;
}

function isCostly({ target, hash }: HashedTarget, plan: Plan): boolean {
  return hash !== undefined && ruleOfKind(plan.ruleOf(target), "render")?.renderer.costly === true;
}

/** The names under which the cache should still keep results. */
export function costlyResults(hashed: readonly HashedTarget[], plan: Plan): Set<string> {
  return new Set(hashed.filter((each) => isCostly(each, plan)).map(({ hash }) => nameDigest(hash ?? "", 32)));
}

/** Sources were loaded in about this order, so their stored text is read from front to back. Site-wide targets lead. */
function bySource({ target: a }: StaleTarget, { target: b }: StaleTarget): number {
  const first = a.source ?? "";
  const second = b.source ?? "";
  return first < second ? -1 : Number(first > second);
}

/** Such a page is much work for props that are quick to send. Other targets are little work, or show many articles. */
function isPageOfSource({ target, isLarge }: StaleTarget): boolean {
  return target.source !== undefined && isPage(target.destination) && !isLarge;
}

/** A target that fails keeps its earlier output, and the others are still made. */
export async function produceTargets(
  stale: readonly StaleTarget[],
  plan: Plan,
  update: OutputUpdate,
  early: EarlyReadings,
): Promise<void> {
  const { manifest, folder, pool, cache, changes, diagnostics } = update;
  manifest.announce(stale.map(({ target, present }) => [target.file, present?.signature ?? ""]));
  const staged = new StagedFolders(folder);
  const work: Work<"produce", StaleTarget> = {
    toJob(item, thread) {
      const { target, hash, present } = item;
      const keptAt = cache && isCostly(item, plan) ? join(cache.files.results, nameDigest(hash ?? "", 32)) : undefined;
      return {
        root: folder.root,
        file: target.file,
        present,
        isStaged: staged.holds(target.file),
        hash,
        keptAt,
        reading: early.jobFor(target),
        request: thread.send(plan.requestFor(target)),
      };
    },
    onResult({ target, hash }, result) {
      if ("diagnostics" in result) return void diagnostics.push(...result.diagnostics);
      const { digest, signature, isWritten, readings } = result;
      early.add(target, readings);
      manifest.set(target, { hash: (cache && hash) ?? "", digest, signature });
      if (isWritten) changes.written++;
    },
  };
  const ordinary = stale.filter((item) => item.hash !== undefined && !isCostly(item, plan)).sort(bySource);
  staged.chooseFor(ordinary.map(({ target }) => target.file));
  const writer = pool.writerFor(ordinary.length);
  if (writer) {
    // Articles go first, so that the writer indexes them while the main thread makes listings and feeds.
    const pagesFirst = [...ordinary.filter(isPageOfSource), ...ordinary.filter((item) => !isPageOfSource(item))];
    await produceHandingOver(pagesFirst, work, pool, writer);
  } else await pool.run("produce", ordinary, { ...work, suitsMain: (item) => !isPageOfSource(item) });
  staged.moveIntoPlace();

  const costly = stale.filter((item) => isCostly(item, plan));
  const hasSameSource = (a: StaleTarget, b: StaleTarget): boolean =>
    a.target.source !== undefined && a.target.source === b.target.source;
  await pool.run("produce", costly, { ...work, isCostly: true, goesWith: hasSameSource });
  const unhashed = stale.filter((item) => item.hash === undefined);
  await pool.run("produce", unhashed, { ...work, staysOnMain: true });
}
