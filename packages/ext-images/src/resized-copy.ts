import { defineRenderer, type Renderer, type Stored } from "@kitchensink/core";
import { type Bitmap, decodeOnce } from "./decode-once.ts";

interface ResizedCopyProps {
  readonly original: Stored;
  readonly width: number;
  /** The widths of all the image's copies. */
  readonly widths: readonly number[];
  readonly quality: number;
}

/** The default, 4, takes much longer for files that are hardly smaller. */
const EFFORT = 2;
/** How far the quality is lowered, in turn, while a copy is no lighter than its original. */
const QUALITY_CUTS = [0, 15, 30];

async function resize({ original, width, widths, quality }: ResizedCopyProps): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const decoded = await decodeOnce(original, widths);
  const { pixels, raw } = decoded.bitmaps.get(width) as Bitmap;
  for (const cut of QUALITY_CUTS.filter((each) => each < quality)) {
    const copy = await sharp(pixels, { raw })
      .webp({ quality: quality - cut, effort: EFFORT })
      .toBuffer();
    if (copy.length < decoded.original.length) return copy;
  }
  // Pages name this copy already. Browsers tell an image's format from its bytes, so the original can stand in.
  return decoded.original;
}

/** A WebP copy of an image, which is never heavier than the original. */
export const ResizedCopy: Renderer<ResizedCopyProps> = defineRenderer("resized-copy", resize, { costly: true });
