import { type ArticleDate, type ArticleFields, readDate, SiteError } from "@kitchensink/core";
import type { Keys } from "./keys.ts";
import { isData, textAt, valueAt } from "./read-data.ts";

const UPDATED_KEYS = ["updated", "lastmod", "last_modified_at", "lastupdated"];
const IMAGE_KEYS = ["imagelink", "image", "images", "cover"];

/** The fields for which each generator and theme has a key of its own. The keys stay in `params` too, for layouts. */
export function themeFields(keys: Keys): ArticleFields {
  const sitemap = keys.peek("sitemap");
  // Hugo has a table for the sitemap.
  const isLeftOut = /^(?:false|no|off)$/i.test(String(sitemap)) || valueAt(sitemap, "disable") === true;
  return {
    updated: updatedDate(keys),
    imageLink: IMAGE_KEYS.map((name) => imagePath(keys.peek(name))).find(Boolean),
    sitemap: isLeftOut ? false : undefined,
  };
}

function updatedDate(keys: Keys): ArticleDate | undefined {
  for (const name of UPDATED_KEYS) {
    const value = keys.peek(name);
    // Some themes take `true` to mean the date from git.
    if (value === undefined || value === "" || typeof value === "boolean" || typeof value === "object") continue;
    try {
      return readDate(String(value));
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      keys.warn(name, error.message, error.details.hint);
    }
  }
  return undefined;
}

/** An image is a path, the first of a list, or a record such as `{ path, alt }`. A template's tag is none. */
function imagePath(value: unknown): string | undefined {
  if (Array.isArray(value)) return imagePath(value[0]);
  const path = isData(value) ? textAt(value, "path", "image", "src", "url") : value;
  return typeof path === "string" && /[./]/.test(path) && !/\{[{%]/.test(path) ? path.trim() : undefined;
}
