import { readBytes, type Stored } from "@kitchensink/core";
import type { Raw, Sharp } from "sharp";

export interface Bitmap {
  readonly pixels: Uint8Array;
  readonly raw: Raw;
}

export interface Decoded {
  readonly original: Uint8Array;
  /** The image at the width of each of its copies. */
  readonly bitmaps: ReadonlyMap<number, Bitmap>;
}

/** Long enough for a server to be asked for the next copy, and then the memory is given back. */
const KEEP_MILLISECONDS = 5000;
/** A larger image is resized as it is decoded, which takes little memory. */
const MOST_PIXELS_DECODED_WHOLE = 16_000_000;

// A build gives all the copies of one image to one thread, in a row, so the last image is the only one to keep.
let last: { readonly key: string; readonly decoded: Promise<Decoded>; readonly timer: NodeJS.Timeout } | undefined;

/** Most screenshots have an alpha channel that hides nothing, and resizing and encoding would pay for it. */
function withoutOpaqueAlpha({ pixels, raw }: Bitmap): Bitmap {
  if (raw.channels !== 4) return { pixels, raw };
  for (let alpha = 3; alpha < pixels.length; alpha += 4) if (pixels[alpha] !== 255) return { pixels, raw };
  // In place, since each 64 MB of new buffers sets off a full collection of garbage.
  let length = 0;
  for (let from = 0; from < pixels.length; from += 4) {
    pixels[length++] = pixels[from] as number;
    pixels[length++] = pixels[from + 1] as number;
    pixels[length++] = pixels[from + 2] as number;
  }
  return { pixels: pixels.subarray(0, length), raw: { ...raw, channels: 3 } };
}

async function bitmapOf(image: Sharp): Promise<Bitmap> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { pixels: data, raw: { width: info.width, height: info.height, channels: info.channels } };
}

// sharp converts to sRGB, and raw pixels have no metadata, so no location reaches a copy.
async function decode(original: Uint8Array, widths: readonly number[]): Promise<Decoded> {
  const { default: sharp } = await import("sharp");
  const upright = sharp(original, { autoOrient: true, failOn: "none" });
  const { hasAlpha, width: fullWidth, height: fullHeight } = await upright.metadata();
  // Resizing takes several times as long with an alpha channel, so one that hides nothing is taken away first.
  const isDecodedWhole = hasAlpha && fullWidth * fullHeight <= MOST_PIXELS_DECODED_WHOLE;
  let bitmap = withoutOpaqueAlpha(await bitmapOf(isDecodedWhole ? upright : upright.resize({ width: widths.at(-1) })));
  const bitmaps = new Map<number, Bitmap>();
  const shape = bitmap.raw.height / bitmap.raw.width;
  // Each comes from the one before, which takes under half the time of starting from the widest again.
  for (const width of widths.toReversed()) {
    const height = Math.max(1, Math.round(width * shape));
    if (width !== bitmap.raw.width)
      bitmap = await bitmapOf(sharp(bitmap.pixels, { raw: bitmap.raw }).resize({ width, height, fit: "fill" }));
    bitmaps.set(width, bitmap);
  }
  return { original, bitmaps };
}

/** `widths` are those of all the image's copies, smallest first. */
export function decodeOnce(original: Stored, widths: readonly number[]): Promise<Decoded> {
  const key = `${original.$digest} ${widths}`;
  if (last?.key !== key) {
    clearTimeout(last?.timer);
    const forget = (): void => {
      last = undefined;
    };
    last = { key, decoded: decode(readBytes(original), widths), timer: setTimeout(forget, KEEP_MILLISECONDS).unref() };
  }
  return last.decoded;
}
