import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { encodePath, escapeHtml, url } from "@kitchensink/core";
import type { FileDigests } from "../cache/file-digests.ts";
import { nameDigest } from "../data/digest.ts";
import { pathFrom } from "../files/paths.ts";
import type { PluginAsset } from "./records.ts";

/** A plugin's files go in one folder, so that they can refer to each other, which is named after their bytes. */
export function placeAssets(
  files: readonly URL[],
  digests: FileDigests,
): (PluginAsset & { readonly digest: string })[] {
  const assets = files.map((location) => {
    const path = fileURLToPath(location);
    const file = pathFrom(digests.folder, path);
    const digest = digests.of(file);
    if (!digest) throw new Error(`its asset ${path} does not exist`);
    return { file, digest, name: basename(path) };
  });
  const folder = nameDigest(assets.map(({ name, digest }) => name + digest).join(), 10);
  return assets.map(({ name, ...rest }) => ({ ...rest, destination: `/assets/${folder}/${encodePath(name)}` }));
}

/** The element that loads a stylesheet or a script. */
export function assetElement({ destination }: PluginAsset): string | undefined {
  const href = escapeHtml(url(destination));
  if (/\.css$/i.test(destination)) return `<link rel="stylesheet" href="${href}">`;
  return /\.m?js$/i.test(destination) ? `<script type="module" src="${href}"></script>` : undefined;
}
