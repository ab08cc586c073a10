import { createRequire } from "node:module";
import { SiteError } from "@kitchensink/core";
import { Resvg } from "@resvg/resvg-js";

export interface Picture {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** A larger drawing is scaled down to this many pixels a side. Its SVG keeps every detail. */
const LONGEST_SIDE = 8192;

const STYLES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];
/** Latin, Greek, Cyrillic and common punctuation. */
const BEYOND_OUR_FONTS = /[^\0-\u052f\u1e00-\u1fff\u2010-\u2026\u20ac]/;

/** Graphviz sizes its boxes for Times, Helvetica and Courier. These three have the same widths. */
function familyFor(wanted: string): string {
  if (/mono|courier|consolas|code/i.test(wanted)) return "Cousine";
  return /sans|helvetica|arial|verdana|calibri|trebuchet|nunito/i.test(wanted) ? "Arimo" : "Tinos";
}

function fontFiles(families: Iterable<string>): string[] {
  const { resolve } = createRequire(import.meta.url);
  return [...families].flatMap((family) =>
    STYLES.map((style) => resolve(`@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`)),
  );
}

/** Draws with fonts of our own, so that text shows, and shows the same, on a machine that has none. */
export function drawPng(svg: string): Picture {
  const families = new Set<string>();
  const withOurFonts = svg.replace(/(<(?:text|tspan)\b[^>]* font-family=")([^"]*)/g, (_, start, wanted) => {
    families.add(familyFor(wanted));
    return start + familyFor(wanted);
  });
  const font = { fontFiles: fontFiles(families), loadSystemFonts: BEYOND_OUR_FONTS.test(svg) };
  try {
    let drawing = new Resvg(withOurFonts, { font });
    const excess = Math.max(drawing.width, drawing.height) / LONGEST_SIDE;
    if (excess > 1) drawing = new Resvg(withOurFonts, { font, fitTo: { mode: "zoom", value: 1 / excess } });
    const image = drawing.render();
    return { png: image.asPng(), width: image.width, height: image.height };
  } catch (error) {
    throw new SiteError(`this graph cannot be drawn as a PNG: ${(error as Error).message}`, {
      hint: 'look for a "size" or a label that is out of the ordinary',
    });
  }
}
