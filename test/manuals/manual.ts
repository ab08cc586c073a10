import { htmlToText } from "@kitchensink/core";
import { buildWithDefaults } from "../support/default-site.ts";

/** Builds a manual with no title and no layout of ours. */
export async function buildManual(files: Record<string, string>, flags = {}) {
  const site = await buildWithDefaults(files, {}, { config: { data: { search: false }, version: "test" }, ...flags });
  const page = (url: string) => site.text(url.replace(/\/$/, "/index.html"));
  const main = (url: string) => /<main.*<\/main>/s.exec(page(url))?.[0] ?? "";
  return {
    urls: site.urls,
    page,
    main,
    words: (url: string) => htmlToText(main(url)).replace(/\s+/g, " "),
    code: (url: string) => [...main(url).matchAll(/<pre.*?<\/pre>/gs)].map(([block]) => textOf(block).trimEnd()),
    redirect: (url: string) => /content="0; url=([^"]*)"/.exec(page(url))?.[1],
    sidebar: (url: string) => {
      const nav = /id="docs-sidebar".*?<\/nav>/s.exec(page(url))?.[0] ?? "";
      return [...nav.matchAll(/<(?:a|summary)\b[^>]*>([^<]+)/g)].map(([, title]) => title).join(", ");
    },
    faults: site.diagnostics
      .filter(({ severity }) => severity !== "notice")
      .map(({ message, location }) => `${location?.file}:${location?.line ?? ""} ${message}`),
  };
}

function textOf(markup: string): string {
  const text = markup.replace(/<[^>]*>/g, "");
  return text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");
}
