import { encodePath, SiteError } from "@kitchensink/core";
import type { InputLog } from "./input-log.ts";

/** The files of one call of `useAssets`. */
export interface AssetList {
  /** Absolute paths. */
  readonly files: readonly string[];
  readonly layer?: string | undefined;
  /** The island's id, where the one file is an island's module. */
  readonly island?: string | undefined;
}

/** A file to publish: text that was made, or a copy of the file at a path from the source folder. */
export type AssetOutput = { readonly destination: string } & ({ readonly text: string } | { readonly file: string });

/** What a page needs of one list. */
export interface ListLinks {
  /** The destination of each file, by the name of its source. */
  readonly urls: Readonly<Record<string, string>>;
  /** The destinations of the stylesheets and scripts to load, in order. */
  readonly linked: readonly string[];
}

export interface PublishedAssets {
  readonly outputs: readonly AssetOutput[];
  /** One for each list, in their order. */
  readonly lists: readonly ListLinks[];
}

/** The name of the one stylesheet that a list with a `layer` has. */
export const LAYER_SHEET = "style.css";
export const HASH_LENGTH = 10;

export const assetDestination = (path: string): string => `/assets/${encodePath(path)}`;

export function readAsset(file: string, inputs: InputLog): Buffer {
  const bytes = inputs.read(file);
  if (!bytes)
    throw new SiteError("this asset does not exist", { location: { file }, hint: "check its path and ending" });
  return bytes;
}
