import { htmlToText } from "@kitchensink/core";
import docs from "@kitchensink/layout-docs";
import { buildSite } from "@kitchensink/testing";

export const extensions = ["@kitchensink/ext-markdown"];

export const page = (title: string, frontMatter = "") => `---\ntitle: ${title}\n${frontMatter}\n---\nText.\n`;

export const buildManual = (files, config = {}) => buildSite({ layout: docs, extensions, files, config });

/** The markup of the element whose start tag has `marker`. It must hold no other element of its own name. */
export function part(html: string, marker: string) {
  return new RegExp(`<(\\w+)[^<>]*${marker}[^<>]*>.*?</\\1>`, "s").exec(html)?.[0] ?? "";
}

export const linksIn = (html: string) => [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)].map(([, href]) => href);

/** The sidebar on one line, with a group's rows in brackets. */
export function sidebarOf(html: string) {
  const marked = part(html, 'id="docs-sidebar"')
    .replace(/<\/summary>/g, "[")
    .replace(/<\/details>/g, "]");
  return htmlToText(marked).replaceAll("\n", ", ").replaceAll("[, ", " [").replaceAll(", ]", "]");
}
