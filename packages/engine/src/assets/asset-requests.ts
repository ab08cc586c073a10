import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type AssetSource, type Assets, type BuildFacts, escapeHtml, SiteError, tidyUrl } from "@kitchensink/core";
import { isInside, pathFrom, realPath } from "../files/paths.ts";
import { OUTSIDE_MESSAGE } from "./confinement.ts";
import { isStylesheet } from "./file-kinds.ts";
import type { AssetList, ListLinks } from "./published-assets.ts";

type Folders = Pick<BuildFacts, "srcDir" | "untrusted">;

/** One call of `useAssets`, with the object that it returned. */
export interface AssetRequest extends AssetList {
  /** The destinations to link if the site has them. */
  readonly optional: readonly string[];
  readonly assets: Assets & { readonly tags: { $html: string } };
}

function pathOf(source: Exclude<AssetSource, string>, { srcDir, untrusted }: Folders): string {
  const isSites = "source" in source;
  const file = isSites ? resolve(srcDir, source.source.replace(/^\/+/, "")) : fileURLToPath(source);
  if (untrusted && (isSites || isInside(srcDir, file)) && !isInside(realPath(srcDir), realPath(file))) {
    const hint = "move it into the source folder";
    throw new SiteError(`${OUTSIDE_MESSAGE}, such as ${pathFrom(srcDir, file)}`, { hint });
  }
  return file;
}

function checkedDestination(source: string): string {
  if (source.startsWith("/")) return tidyUrl(source);
  throw new TypeError(`the asset "${source}" is text: make it a URL, from that of your own module`);
}

export function createRequest(
  sources: readonly AssetSource[],
  options: Omit<AssetList, "files">,
  build: Folders,
): AssetRequest {
  return {
    files: sources.filter((source) => typeof source !== "string").map((source) => pathOf(source, build)),
    optional: sources.filter((source) => typeof source === "string").map(checkedDestination),
    ...options,
    assets: {
      tags: { $html: "" },
      get urls(): never {
        throw new Error("the URLs of assets are known only after planning: read them in a renderer, from its props");
      },
    },
  };
}

/** The element that loads a stylesheet or a script. */
export function assetTag(link: string): string {
  const href = escapeHtml(link);
  return isStylesheet(link)
    ? `<link rel="stylesheet" href="${href}">`
    : `<script type="module" src="${href}"></script>`;
}

/** Fills in the object that `useAssets` returned. `present` holds the optional destinations that the site has. */
export function answerRequest(
  { assets, optional }: AssetRequest,
  { urls, linked }: ListLinks,
  present: ReadonlySet<string>,
  basePath: string,
): void {
  const found = optional.filter((destination) => present.has(destination));
  const replacements = Object.fromEntries(found.map((destination) => [basename(destination), destination]));
  const replaced = Object.keys(replacements).map((name) => urls[name]);
  const destinations = [...linked.filter((destination) => !replaced.includes(destination)), ...found];
  assets.tags.$html = destinations.map((destination) => assetTag(basePath + destination)).join("");
  Object.defineProperty(assets, "urls", { value: { ...urls, ...replacements } });
}
