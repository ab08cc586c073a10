import { type CopyWidths, NO_COPIES, type Size } from "./copy-widths.ts";

/** What loading an image found out. */
export interface Picture extends CopyWidths {
  /** As it is shown: upright, and one frame of an animation. Absent where the file does not say, or is broken. */
  readonly size: Size | undefined;
  readonly sizes: string | undefined;
  readonly hasLocation: boolean;
}

export const UNKNOWN_PICTURE: Picture = { ...NO_COPIES, size: undefined, sizes: undefined, hasLocation: false };

/** The ending stays, so that `a.png` and `a.jpg` keep apart. */
export function copyUrl(original: string, width: number): string {
  return `${original}.${width}w.webp`;
}
