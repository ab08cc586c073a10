import { tidyUrl } from "../urls/site-url.ts";
import type { Settings } from "./settings.ts";

/** The path that a site is published under: empty, or such as `/blog`. */
export function basePathOf({ basePath, publishURL }: Pick<Settings, "basePath" | "publishURL">): string {
  const path = basePath ?? (publishURL ? new URL(publishURL).pathname : "");
  return tidyUrl(`/${path}`.replace(/\/+/g, "/").replace(/\/$/, ""));
}
