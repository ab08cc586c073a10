import { nameToSegment, type TermReference, url } from "@kitchensink/core";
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

const UNRESOLVED_HASHTAG = /(?<=href=\\?")kitchensink:term\/hashtags\/([\w%.~!*()-]+)/g;

/**
 * An extension that keeps prose as a plain string, and not as `Html`, hides its hashtags from planning. They get the
 * URL that prose used to give them.
 *
 * @deprecated Keep the `Html` that `context.prose` gives, and its references are resolved.
 */
export function withUnresolvedHashtagsLinked(output: string | Uint8Array, { prefix }: Mount): string | Uint8Array {
  if (typeof output !== "string" || !output.includes(":term/hashtags/")) return output;
  const urlOf = (name: string): string => url(`${prefix}hashtags/${nameToSegment(decodeURIComponent(name))}.html`);
  return output.replace(UNRESOLVED_HASHTAG, (_, name) => urlOf(name));
}
