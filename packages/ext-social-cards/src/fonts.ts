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
    const found = site.find(`@/${path.replace(/^\.?\//, "")}`);
    if (found && "contents" in found) return found;
    throw new SiteError(`the font "${path}" of the social cards is not a published file of the site`, {
      hint: "give its path from the source folder",
    });
  });
}

/** Whether a TTF or OTF file ends before one of its tables does. Its characters would be listed, and drawn blank. */
function isCutShort(file: Buffer): boolean {
  if (!["\0\x01\0\0", "OTTO", "true"].includes(file.toString("latin1", 0, 4))) return false;
  // After a header of 12 bytes, each table has 16: its tag, its checksum, its offset and its length.
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  return entries.some(
    (at) => at + 16 > file.length || file.readUInt32BE(at + 8) + file.readUInt32BE(at + 12) > file.length,
  );
}

async function coverageOfFont(bytes: Uint8Array, name: string): Promise<Coverage> {
  const { create } = await import("fontkit");
  try {
    const file = Buffer.from(bytes);
    if (isCutShort(file)) throw new Error("the file is cut short");
    const font = create(file);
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
