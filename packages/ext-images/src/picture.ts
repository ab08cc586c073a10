export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What loading an image found out. */
export interface Picture {
  /** As it is shown: upright, and one frame of an animation. Absent where the file does not say, or is broken. */
  readonly size: Size | undefined;
  /** The widths of its resized copies, smallest first. */
  readonly widths: readonly number[];
  readonly sizes: string | undefined;
  readonly hasLocation: boolean;
}

export const UNKNOWN_PICTURE: Picture = { size: undefined, widths: [], sizes: undefined, hasLocation: false };

const WEBP_MAX_SIDE = 16_383;

/** Nothing is enlarged: a picture that lies between two widths gets a copy at its own. */
export function copyWidths({ width, height }: Size, wanted: readonly number[]): number[] {
  if (wanted.every((candidate) => candidate >= width)) return [];
  const widths = [...new Set(wanted.map((candidate) => Math.min(candidate, width)))].sort((a, b) => a - b);
  // With only its narrow copies, a very tall screenshot would be shown blurred.
  return widths.every((copy) => Math.max(copy, (copy * height) / width) <= WEBP_MAX_SIDE) ? widths : [];
}

/** The ending stays, so that `a.png` and `a.jpg` keep apart. */
export function copyUrl(original: string, width: number): string {
  return `${original}.${width}w.webp`;
}
