import { nameDigest } from "../data/digest.ts";
import { HASH_LENGTH } from "./published-assets.ts";

/** The pattern of output names that `rehash` expects of esbuild. */
export const ESBUILD_NAMES = "[name]-ks[hash]";
const ESBUILD_HASH = /-ks[A-Z2-7]{8}(?=\.(?:js|css)\b)/g;

const hashesIn = (text: string): string[] => text.match(ESBUILD_HASH) ?? [];

/**
 * Gives a function that replaces esbuild's hashes, in a name or in code, by hashes of the contents alone. Its own cover
 * the paths of the inputs too, so a site's URLs would change with the place where the command is installed.
 * `files` holds the text of each output, by its name.
 */
export function rehash(files: ReadonlyMap<string, string>): (text: string) => string {
  const texts = new Map([...files].map(([name, text]) => [hashesIn(name).at(-1), text]));
  const renamed = new Map<string | undefined, string>();
  for (const start of texts.keys()) {
    // A name covers all that the file imports, however far, and imports may form a circle.
    const reached = new Set([start]);
    for (const hash of reached) for (const imported of hashesIn(texts.get(hash) ?? "")) reached.add(imported);
    const order = [...reached];
    const withPlaces = (text = ""): string => text.replace(ESBUILD_HASH, (hash) => String(order.indexOf(hash)));
    renamed.set(start, `-${nameDigest(order.map((hash) => withPlaces(texts.get(hash))).join("\0"), HASH_LENGTH)}`);
  }
  return (text) => text.replace(ESBUILD_HASH, (hash) => renamed.get(hash) ?? hash);
}
