import { DhallError } from "../errors/dhall-error.ts";

interface HeapGauge {
  /** The bytes that the process uses. */
  used(): number;
  /** The bytes that it may use. */
  limit(): number;
}

/** What is in use includes garbage, of which the collector allows less the nearer it is to its limit. */
const USABLE_SHARE = 0.8;
const NOTICEABLE_BYTES = 4_000_000;
const ALWAYS_AVAILABLE_BYTES = 64_000_000;
let gauge: HeapGauge | undefined;

/** For a process whose limits are too high to bound its memory: running out is then an error, not a crash. */
export function watchMemory(heap: HeapGauge): void {
  gauge = heap;
}

/** Fails if there is no room for this many more bytes. Small amounts are not worth the look. */
export function checkMemory(bytes: number): void {
  if (bytes < NOTICEABLE_BYTES || !gauge) return;
  const needed = gauge.used() + bytes;
  if (needed < ALWAYS_AVAILABLE_BYTES) return;
  const limit = gauge.limit();
  if (needed <= limit * USABLE_SHARE) return;
  throw new DhallError("limit", `evaluation needs more than the limit of ${Math.round(limit / 2 ** 20)} MB of memory`, {
    hint: "look for a value that keeps growing, or allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES",
  });
}
