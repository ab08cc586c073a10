import { type Stats, statSync } from "node:fs";

/** A disk's clock advances in steps: two changes within one step get the same time. */
export const CLOCK_STEP_MS = 20;
const COARSE_CLOCK_STEP_MS = 2000;

/** Equal while a file is unchanged. Unlike the modification time, the change time cannot be set back. */
export function signatureOf({ size, ino, mtimeMs, ctimeMs }: Stats): string {
  return `${size}:${ino}:${Math.floor(mtimeMs / 1e6)}:${microseconds(mtimeMs)}:${Math.floor(ctimeMs / 1e6)}:${microseconds(ctimeMs)}`;
}

/** `undefined` where there is no such file. */
export function signatureAt(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && signatureOf(stats);
}

// Small integers become text several times faster than fractions do, and a build signs every file.
function microseconds(time: number): number {
  return Math.floor((time % 1e6) * 1000);
}

/** No signature for a file so fresh that it could change again and keep its times. */
export function settledSignature(stats: Stats): string | undefined {
  const step = stats.ctimeMs % 1000 === 0 ? COARSE_CLOCK_STEP_MS : CLOCK_STEP_MS;
  return Date.now() - stats.ctimeMs > step ? signatureOf(stats) : undefined;
}
