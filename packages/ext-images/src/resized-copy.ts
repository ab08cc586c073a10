import { defineRenderer, type Renderer, readBytes, type Stored } from "@kitchensink/core";

interface ResizedCopyProps {
  readonly original: Stored;
  readonly width: number;
  readonly quality: number;
}

// sharp converts to sRGB and writes no metadata unless it is asked to, so no location reaches a copy.
export const ResizedCopy: Renderer<ResizedCopyProps> = defineRenderer(
  "resized-copy",
  async ({ original, width, quality }: ResizedCopyProps) => {
    const { default: sharp } = await import("sharp");
    return sharp(readBytes(original), { autoOrient: true, failOn: "none" })
      .resize({ width })
      .webp({ quality, smartSubsample: true })
      .toBuffer();
  },
  { costly: true },
);
