import { basename } from "node:path";
import { decodePath, decodeText, isRootRelative } from "@kitchensink/core";
import { digestOf, nameDigest } from "../data/digest.ts";
import { pathFrom } from "../files/paths.ts";
import type { Setup } from "../setup/setup.ts";
import { isPlainScript, isScript, isStylesheet, leadsElsewhere } from "./file-kinds.ts";
import type { InputLog } from "./input-log.ts";
import {
  type AssetList,
  assetDestination,
  HASH_LENGTH,
  LAYER_SHEET,
  type PublishedAssets,
  readAsset,
} from "./published-assets.ts";

// These may match inside a comment too. That only sends a list to esbuild, which reads it properly.
const LINK_IN_STYLESHEET =
  /(?:\burl\(|@import\s*(?=["'])|\bimage-set\(\s*(?=["']))\s*(?:"([^"]*)|'([^']*)|([^)\s]*))/gi;
const LINK_IN_SCRIPT =
  /(?:\bimport\s*\(?|[\s}*]from)\s*["']([^"'\s]+)["']|\bnew URL\(\s*["']([^"']+)["']\s*,\s*import\.meta\.url/g;

interface ReadFile {
  readonly file: string;
  readonly name: string;
  readonly bytes: Buffer;
}

function linksIn({ name, bytes }: ReadFile): string[] {
  const pattern = isStylesheet(name) ? LINK_IN_STYLESHEET : isScript(name) ? LINK_IN_SCRIPT : undefined;
  return pattern ? [...bytes.toString().matchAll(pattern)].map((found) => found.slice(1).join("")) : [];
}

function needsBundling(files: readonly ReadFile[], layer: string | undefined, basePath: string): boolean {
  const names = new Set(files.map(({ name }) => name));
  const worksAsWritten = (link: string): boolean =>
    leadsElsewhere(link) ||
    (isRootRelative(link) && link.startsWith(`${basePath}/`)) ||
    names.has(decodePath(link.replace(/^\.\/|[?#].*/g, "")));
  const isReady = (each: ReadFile): boolean => {
    if (isScript(each.name) && !isPlainScript(each.name)) return false;
    const importsInsideLayer = layer && isStylesheet(each.name) && each.bytes.includes("@import");
    const importsStylesheet = isScript(each.name) && /\bimport\s*["'][^"']+\.css["']/i.test(each.bytes.toString());
    return !importsInsideLayer && !importsStylesheet && linksIn(each).every(worksAsWritten);
  };
  return !files.every(isReady);
}

/**
 * Publishes a list as it is, in one folder that is named after its bytes, where a browser can load it so: it holds no
 * TypeScript or JSX, and its files name only each other. Most sites thus never start esbuild.
 * Any other list gives `undefined`.
 */
export function publishUnbundled(list: AssetList, setup: Setup, inputs: InputLog): PublishedAssets | undefined {
  const { layer, island } = list;
  if (island) return undefined;
  const files = list.files.map((file) => ({ file, name: basename(file), bytes: readAsset(file, inputs) }));
  if (needsBundling(files, layer, setup.basePath)) return undefined;

  const contents = files.map(({ name, bytes }) => name + digestOf(bytes)).join();
  const folder = nameDigest(contents + (layer ?? ""), HASH_LENGTH);
  const at = (name: string) => ({ name, destination: assetDestination(`${folder}/${name}`) });
  const sheets = layer ? files.filter(({ name }) => isStylesheet(name)) : [];
  const text = `@layer ${layer} {\n${sheets.map(({ bytes }) => decodeText(bytes).text).join("\n")}}\n`;
  const outputs = [
    ...(sheets.length > 0 ? [{ ...at(LAYER_SHEET), text }] : []),
    ...files
      .filter((each) => !sheets.includes(each))
      .map(({ name, file }) => ({ ...at(name), file: pathFrom(setup.build.srcDir, file) })),
  ];
  const urls = Object.fromEntries(outputs.map(({ name, destination }) => [name, destination]));
  const linked = outputs.filter(({ name }) => isStylesheet(name) || isScript(name)).map((each) => each.destination);
  return { outputs, lists: [{ urls, linked }] };
}
