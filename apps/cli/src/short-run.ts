import { setFlagsFromString } from "node:v8";
import type { SiteOptions } from "@kitchensink/engine";

type OnProgress = SiteOptions["onProgress"];

/**
 * A build runs much code for a few seconds, and inlining it costs more than it gives back. In processor time on Node 20,
 * that saves 12% of a cold build of 1,000 posts (5 pairs of runs) and 9% after one edit of 10,000 (3 pairs). At 10,000
 * posts a cold build is level.
 */
const NO_INLINING = "--no-turbo-inlining";

/**
 * Loading some hundreds of files is over before most optimized code could pay for itself. On two processors this saves
 * 3% of a cold build of 1,000 posts (15 runs). It would cost a cold build of 10,000 5%, and one post added to those 3%.
 * Later versions of Node do not have the flag.
 */
const LATE_OPTIMIZING = "--interrupt-budget=300000";
const MANY_FILES = 200;
const FILES_THAT_REPAY_OPTIMIZING = 2000;

function flagsFor(filesToLoad: number): string[] {
  const isMiddling = filesToLoad >= MANY_FILES && filesToLoad < FILES_THAT_REPAY_OPTIMIZING;
  const optimizesLate = isMiddling && process.versions.node.startsWith("20.");
  return optimizesLate ? [NO_INLINING, LATE_OPTIMIZING] : [NO_INLINING];
}

/**
 * A rebuild keeps all the records that it reads from its cache, so a full collection among them frees nothing. With this
 * flag, V8's first one puts the second far off. That saves about 2% after one edit of 10,000 posts (50 pairs of runs).
 */
const RARE_COLLECTIONS = "--heap-growing-percent=1500";
const USUAL_COLLECTIONS = "--heap-growing-percent=0";

/**
 * Makes collections rare, and gives a function that ends this. Only the rebuild of a large site starts a thread before
 * it loads. That thread must be running first, as it would start slowly after a flag has changed.
 */
function collectRarelyInLargeRebuild(): () => void {
  let state: "waiting" | "rare" | "ended" = "waiting";
  function start(): void {
    if (state === "ended") return;
    setFlagsFromString(RARE_COLLECTIONS);
    state = "rare";
  }
  process.once("worker", (worker) => worker.once("online", start));
  return () => {
    if (state === "rare") setFlagsFromString(USUAL_COLLECTIONS);
    state = "ended";
  };
}

/**
 * Tunes V8 once a build has work to do, and passes all progress on. After a flag has changed, Node must compile each of
 * its own modules anew. So to wait saves a build with nothing to do 5% (10,000 posts, 15 pairs of runs), and a load of
 * many files waits for its first batch too, while its parser and its worker start. To compare, start Node with
 * `--turbo-inlining`, as `npm run bench -- build inlining` does: V8 is then left as it is.
 */
export function tuningForShortRun(onProgress: OnProgress): OnProgress {
  if (process.execArgv.includes("--turbo-inlining")) return onProgress;
  const collectAsUsual = collectRarelyInLargeRebuild();
  let isTuned = false;
  return (progress) => {
    collectAsUsual();
    const filesToLoad = progress.phase === "load" ? progress.total : 0;
    if (!isTuned && (progress.done > 0 || filesToLoad < MANY_FILES)) {
      setFlagsFromString(flagsFor(filesToLoad).join(" "));
      isTuned = true;
    }
    onProgress?.(progress);
  };
}
