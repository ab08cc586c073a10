import { defineRenderer, type Renderer, readBytes, type Stored } from "@kitchensink/core";

interface ResizedCopyProps {
  readonly original: Stored;
  readonly width: number;
  readonly quality: number;
}

/** The default, 4, takes much longer for files that are hardly smaller. */
const EFFORT = 2;

// sharp converts to sRGB and writes no metadata unless it is asked to, so no location reaches a copy.
export const ResizedCopy: Renderer<ResizedCopyProps> = defineRenderer(
  "resized-copy",
  async ({ original, width, quality }: ResizedCopyProps) => {
    const { default: sharp } = await import("sharp");
    return sharp(readBytes(original), { autoOrient: true, failOn: "none" })
      .resize({ width })
      .webp({ quality, effort: EFFORT })
      .toBuffer();
  },
  { costly: true },
);
