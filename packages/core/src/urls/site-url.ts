import { currentEnvironment, settings } from "../environment.ts";

const PLAIN_URL = /^[\w./#:-]*$/;
const NOT_ALLOWED_IN_URL = /[^\x21-\x7e]+|["<>\\^`{|}]|%(?![\da-f]{2})/gi;

/** Percent-encodes what cannot stand in a URL, and leaves alone what is encoded already. */
export function tidyUrl(text: string): string {
  if (PLAIN_URL.test(text)) return text;
  return text.replace(NOT_ALLOWED_IN_URL, (part) =>
    encodeURIComponent(part.replace(/\p{Surrogate}/gu, "\ufffd").normalize("NFC")),
  );
}

/** Whether a link starts at the root of the site, as `/a.html` does and `//host/a` does not. */
export function isRootRelative(link: string): boolean {
  return link.startsWith("/") && !link.startsWith("//");
}

/** The link to a destination: it adds the site's base path. A link that does not start at the root is kept. */
export function url(destination: string): string {
  return isRootRelative(destination) ? (currentEnvironment()?.basePath ?? "") + tidyUrl(destination) : destination;
}

let lastSite = { publishURL: "", origin: "" };

function originOf(publishURL: string): string {
  if (lastSite.publishURL !== publishURL) lastSite = { publishURL, origin: new URL(publishURL).origin };
  return lastSite.origin;
}

/** The full URL of a destination. Without a `publishURL`, the same as `url()`. */
export function absoluteUrl(destination: string): string {
  const { publishURL } = settings();
  return publishURL && isRootRelative(destination) ? originOf(publishURL) + url(destination) : url(destination);
}
