import type { Stored } from "@kitchensink/core";
import { SOURCE_PLACE } from "@kitchensink/core/host";

/** A handle on the bytes of a file of the site, by its path from the source folder. */
export function sourceHandle(source: string, digest: string): Stored {
  return { $digest: digest, $place: SOURCE_PLACE + source };
}
