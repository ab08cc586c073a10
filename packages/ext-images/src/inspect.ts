import type { LoadContext, SourceReader } from "@kitchensink/core";
import { hasLatitude } from "./exif-location.ts";
import type { ImageOptions } from "./options.ts";
import { copyWidths, type Picture, UNKNOWN_PICTURE } from "./picture.ts";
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
function isAnimatedPng(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return file.subarray(0, file.indexOf("IDAT")).includes("acTL");
}

async function measure(bytes: Uint8Array, options: ImageOptions): Promise<Picture> {
  const { default: sharp } = await import("sharp");
  const image = sharp(bytes, { failOn: "error" });
  const { autoOrient, format, pages = 1, exif } = await image.metadata();
  const size = { width: autoOrient.width, height: autoOrient.height };
  const isStill = pages === 1 && !(format === "png" && isAnimatedPng(bytes));
  const widths = isStill && RESIZABLE.has(format) ? copyWidths(size, options.widths) : [];
  // Pages will name the copies, so a file that is cut short must be found out now, and its header does not tell.
  if (widths.length > 0) await image.resize(16, 16, { kernel: "nearest", fit: "fill" }).raw().toBuffer();
  const shown = Math.min(size.width, COLUMN_PIXELS);
  const sizes = options.sizes ?? `(max-width: ${shown}px) 100vw, ${shown}px`;
  return { size, widths, sizes, hasLocation: exif !== undefined && hasLatitude(exif) };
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
