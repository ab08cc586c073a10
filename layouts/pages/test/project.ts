import pages from "@kitchensink/layout-pages";
import { buildSite } from "@kitchensink/testing";

export const LAYOUT = "<html><head></head><body>@content;</body></html>";

export const page = (html: string, identifiers = "") => `Layout: default\n${identifiers}\n${html}`;

export function buildProject(files, spec = {}) {
  return buildSite({ layout: pages, files: { ".layouts/default.html": LAYOUT, ...files }, ...spec });
}

export function bodyOf(html: string) {
  return /<body>(.*)<\/body>/s.exec(html)?.[1];
}

/** The body of a page with this HTML, beside these files. */
export async function expand(html: string, files = {}) {
  const site = await buildProject({ "index.html": page(html), ...files });
  return bodyOf(site.text("/index.html"));
}
