import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { nameDigest } from "../data/digest.ts";
import { failure } from "../diagnostics/from-error.ts";
import { errorCode, pathFrom } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";

export function cacheDirOf({ cacheDir }: SiteOptions): string {
  return resolve(cacheDir ?? ".kitchen-sink");
}

/** A folder's name in the cache. It comes from their relative path, so that it holds when a checkout moves. */
function nameFor(folder: string, options: SiteOptions): string {
  return nameDigest(pathFrom(cacheDirOf(options), resolve(folder)));
}

export function siteCacheFolder(options: SiteOptions): string {
  return join(cacheDirOf(options), "cache", nameFor(options.srcDir, options));
}

export function manifestFile(outDir: string, options: SiteOptions): string {
  return join(cacheDirOf(options), "manifests", `${nameFor(outDir, options)}.json`);
}

/** Creates the cache folder where there is none, with a file that tells Git to ignore it. */
export function createCacheDir(options: SiteOptions): void {
  const folder = cacheDirOf(options);
  try {
    if (!existsSync(folder)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, ".gitignore"), "*\n");
    }
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw failure(
      `cannot write to ${folder} (${errorCode(error)})`,
      "give --cacheDir a folder that can be written; even --no-cache keeps the list of outputs there",
    );
  }
}
