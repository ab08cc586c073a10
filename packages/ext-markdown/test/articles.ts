import { defineLayout, readHtml, renderFlow } from "@kitchensink/core";
import assets from "@kitchensink/layout-kit/assets";
import { buildSite, type SiteSpec } from "@kitchensink/testing";
import * as v from "valibot";
import markdown from "../src/index.ts";

/** Builds a site, and gives its articles by their sources as a layout gets them, drafts included. */
export async function load(files: SiteSpec["files"], config = {}) {
  const articles: Record<string, Record<string, unknown>> = {};
  let settings: unknown;
  const layout = defineLayout({
    name: "probe",
    metaSchema: v.object({}),
    extraSectionTypes: [],
    siteTargets(_prefix, _meta, site) {
      if (site.isRoot) settings = site.settings;
      for (const { summary, ...article } of site.articles) {
        const html = renderFlow(article.flow)
          .replace(/<\/?section[^>]*>/g, "")
          .trim();
        articles[article.source] = {
          ...article,
          html,
          summary: summary?.text,
          summaryHtml: summary && readHtml(summary.html),
        };
      }
      return [];
    },
  });
  const site = await buildSite({ files, config, layout, extensions: [markdown, assets], drafts: true });
  const urls = Object.fromEntries(
    Object.entries(articles).map(([source, { url }]) => [source, decodeURIComponent(String(url))]),
  );
  const faults = site.diagnostics.map(({ severity, location, message }) =>
    [severity, [location?.file, location?.line].filter(Boolean).join(":"), message].filter(Boolean).join(" "),
  );
  return { articles, urls, faults, settings, files: site.urls };
}

export function yaml(keys: string, body = "Text.") {
  return `---\n${keys}\n---\n${body}\n`;
}
