import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readBytes, type Site, SiteError, type SiteFile } from "@kitchensink/core";

/** Whether some font has a glyph for a character. */
export type Coverage = (character: string) => boolean;

/** Characters that the built-in font is known to have, so that most sites parse no font while planning. */
const PLAIN_LATIN = /^[ -~\u00a0-\u017f\u2013\u2014\u2018\u2019\u201c\u201d\u2026]*$/;

/** Arimo Bold, which has Latin, Greek, Cyrillic and Hebrew. */
export function builtInFont(): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf"));
}

export function findFonts(paths: readonly string[], site: Site): SiteFile[] {
  return paths.map((path) => {
    const found = site.find(path);
    if (found && "contents" in found) return found;
    throw new SiteError(`the font "${path}" of the social cards is not a published file of the site`, {
      hint: "give its path from the source folder",
    });
  });
}

async function coverageOfFont(bytes: Uint8Array, name: string): Promise<Coverage> {
  const { create } = await import("fontkit");
  try {
    const font = create(Buffer.from(bytes));
    if (!("characterSet" in font)) throw new Error("it is a collection of fonts");
    const codePoints = new Set(font.characterSet);
    return (character) => codePoints.has(character.codePointAt(0) ?? 0);
  } catch (error) {
    throw new SiteError(`the font "${name}" of the social cards cannot be read: ${(error as Error).message}`, {
      hint: "use a .ttf, .otf, .woff or .woff2 file",
    });
  }
}

/** What the site's fonts and the built-in one can draw. The answer holds for the characters of `texts`. */
export async function coverageOf(fonts: readonly SiteFile[], texts: readonly string[]): Promise<Coverage> {
  if (fonts.length === 0 && texts.every((text) => PLAIN_LATIN.test(text))) return () => true;
  const all = await Promise.all([
    ...fonts.map(({ contents, source }) => coverageOfFont(readBytes(contents), source)),
    coverageOfFont(builtInFont(), "Arimo"),
  ]);
  return (character) => all.some((has) => has(character));
}
