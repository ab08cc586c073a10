import { existsSync } from "node:fs";
import type { HeldUrl } from "@kitchensink/engine";
import { isFolder } from "../site/folders.ts";
import { WrongCall } from "../terminal/exit-status.ts";
import { urlsInFolder } from "./output-folder.ts";
import { urlsInSitemap } from "./sitemap.ts";

const HINT = "give --against the former generator's output folder, or the file of its sitemap; nothing is fetched";

/** The URLs of a former site, from its output folder or its sitemap, for `check --against`. */
export function readOldSite(path: string): HeldUrl[] {
  if (!existsSync(path)) throw new WrongCall(`there is no folder or file "${path}"`, HINT);
  const urls = isFolder(path) ? urlsInFolder(path) : urlsInSitemap(path);
  // A comparison with nothing would pass.
  if (urls.every(({ isAsset }) => isAsset)) throw new WrongCall(`"${path}" holds no page of a site`, HINT);
  return urls;
}
