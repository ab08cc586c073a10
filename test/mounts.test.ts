import { type BuiltSite, withSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, it } from "vitest";

const spec = {
  layout: "@kitchensink/layout-pages",
  extensions: ["ext-markdown", "layout-kit/assets", "layout-kit/sitemap", "ext-search"].map(
    (name) => `@kitchensink/${name}`,
  ),
  config: {
    title: "Acme",
    publishURL: "https://example.org/acme/",
    mounts: [
      { at: "/blog/", source: "news", layout: "@kitchensink/layout-blog" },
      { at: "/manual/", source: "manual", layout: ["@kitchensink/layout-docs", { sidebar: ["usage", "install"] }] },
    ],
  },
  files: {
    ".layouts/default.html": "<html><head></head><body><main data-pagefind-body>@content;</main></body></html>",
    "index.html": 'Layout: default\nTitle: Welcome\n\n<a href="/manual/install.html#linux">Get it</a>',
    "news/hello.md": "---\ntitle: Hello\ndate: 2026-03-01\n---\nRead [how to install](../manual/install.md#linux).\n",
    "manual/install.md": "# Install\n\n## Linux\n\nSee [the news](@/news/hello.md).\n",
    "manual/usage.md": "# Usage\n\nRun it.\n",
  },
};

describe("a site that mounts all three layouts", () => {
  let site: BuiltSite;
  beforeAll(async () => {
    site = await withSite(spec, (site) => site.build({ strict: true }));
  });

  it("builds each folder with its own layout, and with no broken link", () => {
    expect(site.diagnostics).toEqual([]);
    expect(site.text("/")).toContain('<main data-pagefind-body><a href="/acme/manual/install.html#linux">');
    expect(site.text("/blog/atom.xml")).toContain("https://example.org/acme/blog/hello.html");
    expect(site.text("/manual/usage.html")).toContain('<a href="/acme/manual/install.html" rel="next">');
    expect(site.urls.filter((url) => url.startsWith("/news/"))).toEqual([]);
  });

  it("has one sitemap, with the pages of every mount", () => {
    expect(site.urls.filter((url) => url.includes("sitemap"))).toEqual(["/sitemap.txt", "/sitemap.xml"]);
    for (const page of ["index.html", "blog/hello.html", "manual/install.html", "manual/usage.html"]) {
      expect(site.text("/sitemap.xml")).toContain(`<loc>https://example.org/acme/${page}</loc>`);
    }
  });

  it("resolves links to the sources of another mount", () => {
    expect(site.text("/blog/hello.html")).toContain('href="/acme/manual/install.html#linux"');
    expect(site.text("/manual/install.html")).toContain('href="/acme/blog/hello.html"');
  });

  it("has one search index, with the pages of every mount", () => {
    const pages = site.urls.filter((url) => /^\/ks-search\/.*\/pages\//.test(url));
    const indexed = pages.map((url) => JSON.parse(site.text(url)).url);
    expect(indexed.sort()).toEqual(["/blog/hello.html", "/index.html", "/manual/install.html", "/manual/usage.html"]);
  });

  it("finds a link that an edit in another mount breaks", async () => {
    const files = { ...spec.files, "manual/install.md": "# Install\n\n## Debian\n" };
    const { diagnostics } = await withSite({ ...spec, files }, (site) => site.check());
    expect(diagnostics.map(({ location }) => location?.file).sort()).toEqual(["index.html", "news/hello.md"]);
  });
});
