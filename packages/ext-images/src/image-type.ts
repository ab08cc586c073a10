import { copy, defineFileType, type FileType, type SiteFile, type Target, url } from "@kitchensink/core";
import { assetUrl } from "@kitchensink/layout-kit";
import { inspect } from "./inspect.ts";
import type { ImageOptions } from "./options.ts";
import { copyUrl, type Picture } from "./picture.ts";
import { ResizedCopy } from "./resized-copy.ts";

const TYPE_NAME = "image";

/**
 * Whether an image of a plan gets its copies. It is settled by what comes first: a page that asks for the image's
 * attributes, or the end of planning. So no `srcset` names a copy that is not made.
 */
const hasCopies = new WeakMap<SiteFile, boolean>();

function settleCopies(file: SiteFile, isShown: boolean): boolean {
  if (!hasCopies.has(file)) hasCopies.set(file, isShown);
  return hasCopies.get(file) === true;
}

export function isImage(file: SiteFile): file is SiteFile<Picture> {
  return file.type === TYPE_NAME;
}

function srcsetOf({ url: destination = "", data }: SiteFile<Picture>): string {
  const copies = data.widths.map((width) => `${url(copyUrl(destination, width))} ${width}w`);
  return [...copies, ...(data.offersOriginal ? [`${url(destination)} ${data.size?.width}w`] : [])].join(", ");
}

/**
 * What an `<img>` that shows this file should have beside `src` and `alt`. Empty for a file of any other type.
 * Call it while planning, with one of `site.files`: that is what makes the image's copies.
 */
export function imageAttributes(file: SiteFile): Record<string, string> {
  if (!isImage(file)) return {};
  const { size, widths, sizes } = file.data;
  return {
    ...(size && { width: String(size.width), height: String(size.height) }),
    ...(widths.length > 0 && sizes && settleCopies(file, true) && { srcset: srcsetOf(file), sizes }),
    loading: "lazy",
    decoding: "async",
  };
}

function copyTargets(file: SiteFile<Picture>, quality: number): Target[] {
  const { url: destination, contents, source, data } = file;
  if (!destination || !settleCopies(file, false)) return [];
  return data.widths.map((width) => ({
    destination: copyUrl(destination, width),
    productionRule: ResizedCopy({ original: contents, width, widths: data.widths, quality }),
    summary: { kind: "asset" },
    source,
    fallback: true,
  }));
}

export function imageType(options: ImageOptions): FileType<Picture> {
  return defineFileType<Picture>({
    name: TYPE_NAME,
    // Above plain assets, and below a layout's own types and `static/`.
    priority: -5,
    matches: (path) => /\.(?:jpe?g|png|webp|avif|gif|svg)$/i.test(path),
    url: assetUrl,
    load: (file, context) => inspect(file, context, options),
    targets: ({ url: destination, contents, source }) =>
      destination ? [{ destination, productionRule: copy(contents), summary: { kind: "image" }, source }] : [],
    embed: imageAttributes,
    lateTargets: (file) => copyTargets(file, options.quality),
  });
}
