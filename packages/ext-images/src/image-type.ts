import { copy, defineFileType, type FileType, type SiteFile, type Target, url } from "@kitchensink/core";
import { assetUrl } from "@kitchensink/layout-kit";
import { inspect } from "./inspect.ts";
import type { ImageOptions } from "./options.ts";
import { copyUrl, type Picture } from "./picture.ts";
import { ResizedCopy } from "./resized-copy.ts";

const TYPE_NAME = "image";

export function isImage(file: SiteFile): file is SiteFile<Picture> {
  return file.type === TYPE_NAME;
}

/** What an `<img>` that shows this file should have beside `src` and `alt`. Empty for a file of any other type. */
export function imageAttributes(file: SiteFile): Record<string, string> {
  if (!isImage(file)) return {};
  const { size, widths, sizes } = file.data;
  const srcset = widths.map((width) => `${url(copyUrl(file.url ?? "", width))} ${width}w`).join(", ");
  return {
    ...(size && { width: String(size.width), height: String(size.height) }),
    ...(srcset && sizes && { srcset, sizes }),
    loading: "lazy",
    decoding: "async",
  };
}

function imageTargets({ url: destination, contents, source, data }: SiteFile<Picture>, quality: number): Target[] {
  if (!destination) return [];
  const copies = data.widths.map((width) => ({
    destination: copyUrl(destination, width),
    productionRule: ResizedCopy({ original: contents, width, quality }),
    summary: { kind: "asset" },
    source,
    fallback: true,
  }));
  return [{ destination, productionRule: copy(contents), summary: { kind: "image" }, source }, ...copies];
}

export function imageType(options: ImageOptions): FileType<Picture> {
  return defineFileType<Picture>({
    name: TYPE_NAME,
    // Above plain assets, and below a layout's own types and `static/`.
    priority: -5,
    matches: (path) => /\.(?:jpe?g|png|webp|avif|gif|svg)$/i.test(path),
    url: assetUrl,
    load: (file, context) => inspect(file, context, options),
    targets: (file) => imageTargets(file, options.quality),
    embed: imageAttributes,
  });
}
