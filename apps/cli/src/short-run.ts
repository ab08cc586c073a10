import { setFlagsFromString } from "node:v8";
import type { Progress } from "@kitchensink/engine";

type OnProgress = (progress: Progress) => void;

/** From so many sources to load, a build runs long enough for inlining to pay. */
const LONG_RUN = 3000;

/**
 * Turns V8's inlining off: a short build runs much code for a moment, and inlining it costs more than it gives back.
 * In processor time on Node 20, that saves 12% of a cold build of 1,000 posts (5 pairs of runs) and 9% after one edit
 * of 10,000 (3 pairs). A cold build of 10,000 loses 17% by it (2 pairs), so the listener that this returns turns
 * inlining on again once a build proves long. To compare, start Node with `--turbo-inlining`, as
 * `npm run bench -- build inlining` does.
 */
export function tuneForShortRun(onProgress?: OnProgress): OnProgress {
  let isOff = !process.execArgv.includes("--turbo-inlining");
  if (isOff) setFlagsFromString("--no-turbo-inlining");
  return (progress) => {
    if (isOff && progress.phase === "load" && progress.total >= LONG_RUN) {
      isOff = false;
      setFlagsFromString("--turbo-inlining");
    }
    onProgress?.(progress);
  };
}
