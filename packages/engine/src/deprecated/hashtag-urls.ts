import { nameToSegment, type TermReference } from "@kitchensink/core";
import type { Mount } from "../setup/setup.ts";

/**
 * A layout with no `termPages` may still make pages at the URL that prose used to give every hashtag.
 *
 * @deprecated Layouts give the URLs of terms in `termPages`.
 */
export function hashtagUrlWithoutTermPages({ taxonomy, term }: TermReference, mount?: Mount): string | undefined {
  if (!mount || taxonomy !== "hashtags" || mount.registry.layout.definition.termPages) return undefined;
  return `${mount.prefix}hashtags/${nameToSegment(term)}.html`;
}
