import { type Diagnostic, decodePath } from "@kitchensink/core";
import type { HeldUrl } from "../options.ts";
import type { LinkChecker } from "./link-checker.ts";

function findingsFor(held: HeldUrl, basePath: string, leadsNowhere: (link: string) => boolean): Diagnostic[] {
  const link = held.from === "host" ? held.path : basePath + held.path;
  const shown = decodePath(link);
  if (!`${link}/`.startsWith(`${basePath}/`)) {
    const hint = `the site is published under ${basePath}/: correct "publishURL", or redirect this URL at your host`;
    return [{ severity: "error", message: `the URL ${shown} would be lost`, hint }];
  }
  if (leadsNowhere(link)) {
    const hint = held.isAsset ? "put that file in static/" : 'list it in the "aliases" of the page that replaces it';
    return [{ severity: held.isAsset ? "warning" : "error", message: `the URL ${shown} would be lost`, hint }];
  }
  const lost = (held.anchors ?? []).filter((id) => leadsNowhere(`${link}#${encodeURIComponent(id)}`));
  if (lost.length === 0) return [];
  const message = `the page ${shown} would lose the anchors ${lost.map((id) => `#${id}`).join(", ")}`;
  return [{ severity: "warning", message, hint: "end each such heading with {#its-old-id}" }];
}

/** Reports the URLs of a former site that this one does not answer. */
export function lostUrls(urls: readonly HeldUrl[], checker: LinkChecker, basePath: string): Diagnostic[] {
  return urls.flatMap((held) => findingsFor(held, basePath, (link) => !checker.answers(link)));
}
