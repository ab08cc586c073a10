import { buildSite } from "@kitchensink/testing";
import { expect } from "vitest";

export const BLOG = {
  layout: "@kitchensink/layout-blog",
  extensions: ["@kitchensink/ext-markdown", "@kitchensink/layout-kit/assets", "@kitchensink/layout-kit/sitemap"],
};

/** Builds a blog that must have no fault, broken links included. */
export async function buildBlog(files: Record<string, string | Uint8Array>, config = {}, options = {}) {
  const settings = { title: "Blog", publishURL: "https://example.org", ...config };
  const site = await buildSite({ ...BLOG, files, config: settings, strict: true, ...options });
  expect(site.diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
  return site;
}

export const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

/** The links of the last listing on a page. */
export const listed = (html: string) =>
  matches(html.slice(html.lastIndexOf('class="articles-listing-list"')), /article-date.*?<a href="([^"]+)"/g);

export const feedIds = (xml: string) => matches(xml, /<entry>.*?<id>(.*?)<\/id>/gs);
