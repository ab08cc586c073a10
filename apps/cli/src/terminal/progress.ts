import type { Progress } from "@kitchensink/engine";

const QUIET_MS = 300;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";
const LABELS: Record<Progress["phase"], string> = { load: "Loading", produce: "Producing", check: "Checking" };

type OnProgress = (progress: Progress) => void;
type Screen = Pick<NodeJS.WriteStream, "isTTY" | "write">;

/** Shows one line of progress while `work` runs: on a terminal only, and not for work that ends quickly. */
export async function withProgress<Result>(
  work: (onProgress: OnProgress | undefined) => Promise<Result>,
  screen: Screen = process.stderr,
): Promise<Result> {
  if (!screen.isTTY || (screen === process.stderr && process.env.TERM === "dumb")) return work(undefined);
  let nextDraw = performance.now() + QUIET_MS;
  let drawn = false;
  try {
    return await work(({ phase, done, total }) => {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      drawn = true;
      screen.write(`${CLEAR_LINE}${LABELS[phase]} ${done} of ${total}`);
    });
  } finally {
    if (drawn) screen.write(CLEAR_LINE);
  }
}
