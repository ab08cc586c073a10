import { requireEnvironment } from "../environment.ts";
import { decodeText } from "../input/decode-text.ts";
import type { Contents } from "./contents.ts";

/** Starts the place of a source file, which is as its owner saved it. What the host stores itself is UTF-8. */
export const SOURCE_PLACE = "source:";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The bytes of some contents, which are read from the host where they are stored. */
export function readBytes(contents: Contents): Uint8Array {
  if (typeof contents === "string") return new TextEncoder().encode(contents);
  return requireEnvironment("readBytes()").readBytes(contents);
}

/** The text of some contents, which is read from the host where it is stored. */
export function readText(contents: Contents): string {
  if (typeof contents === "string") return contents;
  const bytes = readBytes(contents);
  return contents.$place.startsWith(SOURCE_PLACE) ? decodeText(bytes).text : utf8.decode(bytes);
}
