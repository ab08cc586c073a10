export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How an original is compressed, which says how much a WebP copy can gain on it. */
export type Compression = "lossy" | "few-colours" | "lossless";

export interface Original extends Size {
  readonly bytes: number;
  readonly compression: Compression;
}

const WEBP_MAX_SIDE = 16_383;

/**
 * A copy is worth making where the original spends at least this many bits for each pixel of the copy. A chart with a
 * palette is so small that only a much narrower copy beats it, while a screenshot in full colour is nearly always beaten.
 */
const BITS_TO_BEAT: Readonly<Record<Compression, number>> = { lossy: 1, "few-colours": 3, lossless: 0.3 };

/** A drawing or a screenshot weighs much the same at two widths that are closer than this ratio. */
const LEAST_STEP = 1.2;
/** Under this weight, a third copy of a drawing or a screenshot would save only a few kilobytes on the second. */
const LIGHT_BYTES = 100_000;

function savesBytes(copyWidth: number, { width, height, bytes, compression }: Original): boolean {
  // However lean a photo is, a quarter of its pixels weigh less.
  if (compression === "lossy" && copyWidth <= width / 2) return true;
  const copyPixels = (copyWidth * copyWidth * height) / width;
  return (bytes * 8) / copyPixels >= BITS_TO_BEAT[compression];
}

export interface CopyWidths {
  /** The widths of the resized copies, smallest first. */
  readonly widths: readonly number[];
  /** Whether wider copies would save nothing, so that the original itself serves wide screens. */
  readonly offersOriginal: boolean;
}

export const NO_COPIES: CopyWidths = { widths: [], offersOriginal: false };

/** Nothing is enlarged: a picture that lies between two widths gets a copy at its own. */
export function copyWidths(original: Original, wanted: readonly number[]): CopyWidths {
  const { width, height } = original;
  if (wanted.every((candidate) => candidate >= width)) return NO_COPIES;
  const all = [...new Set(wanted.map((candidate) => Math.min(candidate, width)))].sort((a, b) => a - b);
  const fitsWebp = (copy: number): boolean => Math.max(copy, (copy * height) / width) <= WEBP_MAX_SIDE;
  const widths = all.filter((copy) => fitsWebp(copy) && savesBytes(copy, original));
  const offersOriginal = widths.length < all.length;
  if (original.compression === "lossy") return { widths, offersOriginal };
  const apart = widths.filter((copy, index) => copy * LEAST_STEP <= (widths[index + 1] ?? Infinity));
  return { widths: original.bytes < LIGHT_BYTES ? apart.slice(-2) : apart, offersOriginal };
}
