import { setFlagsFromString } from "node:v8";

/**
 * Turns V8's inlining off: a build runs much code for a few seconds, and inlining it costs more than it gives back.
 * In processor time on Node 20, that saves 12% of a cold build of 1,000 posts (5 pairs of runs) and 9% after one edit
 * of 10,000 (3 pairs). A cold build of 10,000 is long enough to lose by it: 4% in one pair. To compare, start Node with
 * `--turbo-inlining`, as `npm run bench -- build inlining` does.
 */
export function tuneForShortRun(): void {
  if (!process.execArgv.includes("--turbo-inlining")) setFlagsFromString("--no-turbo-inlining");
}
