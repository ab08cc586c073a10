export function toBytes(output: string | Uint8Array): Uint8Array {
  return typeof output === "string" ? Buffer.from(output) : output;
}

const SLAB_BYTES = 256 * 1024;
/** UTF-8 needs no more than this for one code unit. */
const MOST_BYTES_PER_UNIT = 3;

let slab = Buffer.alloc(0);
let used = 0;

/**
 * As `toBytes`, for bytes that are soon written and dropped: many texts share one buffer, which each keeps alive. Node
 * gives any text over 4 kB a buffer of its own, which took 1% of a cold build of 4,000 posts.
 */
export function toShortLivedBytes(output: string | Uint8Array): Uint8Array {
  if (typeof output !== "string") return output;
  const room = output.length * MOST_BYTES_PER_UNIT;
  if (room > SLAB_BYTES / 2) return Buffer.from(output);
  if (used + room > slab.length) [slab, used] = [Buffer.allocUnsafeSlow(SLAB_BYTES), 0];
  const start = used;
  used += slab.write(output, start);
  return slab.subarray(start, used);
}
