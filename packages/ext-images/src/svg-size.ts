import { scanTags } from "@kitchensink/core";
import type { Size } from "./copy-widths.ts";

/** Only a size in pixels counts: a drawing with a `viewBox` alone is meant to fill its column. */
export function svgSize(text: string): Size | undefined {
  const start = text.search(/<svg[\s>]/);
  const [root] = start < 0 ? [] : scanTags(text.slice(start, text.indexOf(">", start) + 1));
  const [width, height] = ["width", "height"].map((side) => {
    const written = root?.attributes.find(({ name }) => name === side)?.value ?? "";
    return Math.round(Number(written.trim().replace(/px$/, "")));
  });
  return width && height && width > 0 && height > 0 ? { width, height } : undefined;
}
