import { defineExtension, type ExtensionFactory, pure, rawHtml, type Site, withOptions } from "@kitchensink/core";
import { imageType, isImage } from "./image-type.ts";
import { type ImageOptions, optionsSchema } from "./options.ts";
import { ResizedCopy } from "./resized-copy.ts";

export { imageAttributes } from "./image-type.ts";

// A stylesheet that was written for images with no size of their own often sets one side only.
const KEEP_SHAPE = { head: [rawHtml("<style>:where(img[decoding][height]){height:auto;object-fit:contain}</style>")] };

function reportLocations(site: Site): void {
  const [first, ...others] = site.files.filter((file) => isImage(file) && file.data.hasLocation);
  if (!first) return;
  site.report({
    severity: "notice",
    message: `this photo says where it was taken${others.length > 0 ? `, as do ${others.length} more` : ""}`,
    hint: "the resized copies do not, but the original is published too: remove its GPS data if the place is private",
    location: { file: first.source },
  });
}

/** Gives images their size, lazy loading and resized WebP copies. */
const images: ExtensionFactory<Partial<ImageOptions>> = withOptions(optionsSchema, (options) =>
  pure(
    defineExtension({
      name: "images",
      apiVersion: 1,
      fileTypes: [imageType(options)],
      renderers: [ResizedCopy],
      articleSlots: ({ css, facts }) => (css !== undefined && facts.images.length > 0 ? KEEP_SHAPE : undefined),
      siteTargets(_prefix, site) {
        reportLocations(site);
        return [];
      },
    }),
  ),
);

export default images;
