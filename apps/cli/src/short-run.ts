import { setFlagsFromString } from "node:v8";
import type { SiteOptions } from "@kitchensink/engine";

type OnProgress = SiteOptions["onProgress"];

/** A third as eager: most of a build's functions are done with by the time that V8 would have optimized them. */
const LATE_OPTIMIZING = process.versions.node.startsWith("20.") ? " --interrupt-budget=300000" : "";

/**
 * Turns V8's inlining off: a build runs much code for a few seconds, and inlining it costs more than it gives back.
 * In processor time on Node 20, that saves 12% of a cold build of 1,000 posts (5 pairs of runs) and 9% after one edit
 * of 10,000 (3 pairs). A cold build of 10,000 is long enough to lose by it: 4% in one pair. To compare, start Node with
 * `--turbo-inlining`, as `npm run bench -- build inlining` does.
 */
function turnInliningOff(): void {
  if (!process.execArgv.includes("--turbo-inlining")) setFlagsFromString(`--no-turbo-inlining${LATE_OPTIMIZING}`);
}

/**
 * Tunes V8 at the first progress of a build, and passes all progress on. Once a flag has changed, Node must compile each
 * of its own modules anew, so to wait saves a build with nothing to do 5% (10,000 posts, 15 pairs of runs).
 */
export function tuningForShortRun(onProgress: OnProgress): OnProgress {
  let isTuned = false;
  return (progress) => {
    if (!isTuned) turnInliningOff();
    isTuned = true;
    onProgress?.(progress);
  };
}
