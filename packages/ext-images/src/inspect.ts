import type { LoadContext, SourceReader } from "@kitchensink/core";
import type { Metadata } from "sharp";
import { type Compression, copyWidths, NO_COPIES } from "./copy-widths.ts";
import { hasLatitude } from "./exif-location.ts";
import { isWhole } from "./is-whole.ts";
import type { ImageOptions } from "./options.ts";
import { type Picture, UNKNOWN_PICTURE } from "./picture.ts";
import { svgSize } from "./svg-size.ts";

const RESIZABLE = new Set(["jpeg", "png", "webp", "heif"]);
/** The width of the default theme's column, with its margins. */
const COLUMN_PIXELS = 768;

function explainFault(bytes: Uint8Array, error: unknown): { cause: string; hint: string } {
  const opening = new TextDecoder().decode(bytes.subarray(0, 64));
  const hint = "save it again from an image editor";
  if (bytes.length === 0) return { cause: "the file is empty", hint };
  if (opening.startsWith("version https://git-lfs")) {
    return { cause: "it is a Git LFS pointer", hint: 'run "git lfs pull"' };
  }
  if (/^\s*<(?:!doctype html|html)/i.test(opening)) return { cause: "it is a web page", hint: "download it again" };
  const [said = ""] = (error instanceof Error ? error.message : String(error)).split("\n");
  return { cause: said.replace(/^Input buffer (?:contains|has) |^Input |^Vips\w+: /, "").replace(/[:\s]+$/, ""), hint };
}

/** libvips sees only the first frame of an animated PNG. */
function isAnimatedPng(file: Buffer): boolean {
  return file.subarray(0, file.indexOf("IDAT")).includes("acTL");
}

function compressionOf({ format, isPalette, channels }: Metadata): Compression {
  if (format !== "png") return "lossy";
  return isPalette || channels < 3 ? "few-colours" : "lossless";
}

async function measure(bytes: Uint8Array, options: ImageOptions): Promise<Picture> {
  const { default: sharp } = await import("sharp");
  const image = sharp(bytes, { failOn: "error" });
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const metadata = await image.metadata();
  const { autoOrient, format, pages = 1, exif } = metadata;
  const size = { width: autoOrient.width, height: autoOrient.height };
  const isStill = pages === 1 && !(format === "png" && isAnimatedPng(file));
  const original = { ...size, bytes: bytes.length, compression: compressionOf(metadata) };
  const copies = isStill && RESIZABLE.has(format) ? copyWidths(original, options.widths) : NO_COPIES;
  // Pages will name the copies, so a file that is cut short must be found out now, and its header does not tell.
  if (copies.widths.length > 0 && !isWhole(file, metadata)) {
    await image.resize(16, 16, { kernel: "nearest", fit: "fill" }).raw().toBuffer();
  }
  const shown = Math.min(size.width, COLUMN_PIXELS);
  const sizes = options.sizes ?? `(max-width: ${shown}px) 100vw, ${shown}px`;
  return { ...copies, size, sizes, hasLocation: exif !== undefined && hasLatitude(exif) };
}

export async function inspect(file: SourceReader, context: LoadContext, options: ImageOptions): Promise<Picture> {
  if (/\.svg$/i.test(context.path))
    return { ...UNKNOWN_PICTURE, size: svgSize(new TextDecoder().decode(file.bytes())) };
  const bytes = file.bytes();
  try {
    return await measure(bytes, options);
  } catch (error) {
    const { cause, hint } = explainFault(bytes, error);
    context.warn(`this image cannot be read (${cause}), so it is published as it is, with no resized copies`, { hint });
    // The fault may be this machine's, such as a lack of memory or a broken install of sharp.
    context.volatile();
    return UNKNOWN_PICTURE;
  }
}
