import { extendLayout, htmlToText } from "@kitchensink/core";
import docs, { Footer, Sidebar } from "@kitchensink/layout-docs";
import { buildSite, checkLayout, withSite } from "@kitchensink/testing";
import { describe, expect, it } from "vitest";
import { buildManual, extensions, linksIn, page, part } from "./manual.ts";

const files = {
  "index.md": page("Start"),
  "guide/first steps.md": "# First steps\n\nText.\n\n## Docs sidebar\n\n### Inner\n\n## Usage\n",
  "guide/later.md": page("Later", "description: What comes next."),
};
const FIRST = "/guide/first%20steps.html";

describe("a docs page", () => {
  it("has one title, an outline, breadcrumbs, neighbours and an edit link, under the base path", async () => {
    const config = { publishURL: "https://example.org/v1/", editUrl: "https://example.org/edit/main/docs" };
    const html = (await buildManual(files, config)).text(FIRST);
    expect(html.match(/<h1/g)).toHaveLength(1);
    expect(linksIn(part(html, 'class="toc"'))).toEqual(["#docs-sidebar-1", "#inner", "#usage"]);
    expect(htmlToText(part(html, "docs-breadcrumbs"))).toBe("Home\nGuide\nFirst steps");
    expect(linksIn(part(html, "docs-breadcrumbs"))).toEqual(["/v1/", "/v1/guide/"]);
    expect(linksIn(part(html, "docs-pagination"))).toEqual(["/v1/", "/v1/guide/later.html"]);
    expect(linksIn(part(html, "docs-edit"))).toEqual(["https://example.org/edit/main/docs/guide/first%20steps.md"]);
  });

  it("puts the path where the edit URL asks for it", async () => {
    const site = await buildManual(files, { editUrl: "https://example.org/src/{path}?mode=edit" });
    expect(linksIn(part(site.text("/"), "docs-edit"))).toEqual(["https://example.org/src/index.md?mode=edit"]);
  });

  it("lists a folder that has no page of its own", async () => {
    const cards = part((await buildManual(files)).text("/guide/"), "docs-cards");
    expect(linksIn(cards)).toEqual([FIRST, "/guide/later.html"]);
    expect(cards).toContain("What comes next.");
  });

  it("links to nothing that is missing, hashtags and the home page included", async () => {
    const tagged = '=base:preamble.json\n{"title": "T"}\n\n=base:main-content.cmark\nOn #Rust and #rust.\n';
    const spec = {
      layout: docs,
      extensions,
      files: { "a/b/c.md": page("C"), "README.md": page("R"), "t.cmark": tagged },
    };
    expect(await withSite(spec, (site) => site.check())).toEqual({ ok: true, diagnostics: [] });
  });

  it("frames the pages of extensions", async () => {
    const terms = '=ext:glossary.json\n{"glossary": [{"term": "Sink", "definition": "A basin."}]}\n';
    const site = await buildSite({
      layout: docs,
      extensions: ["@kitchensink/ext-glossary"],
      files: { "a.cmark": terms },
    });
    expect(linksIn(part(site.text("/glossary.html"), 'id="docs-sidebar"'))).toEqual(["/a.html"]);
    expect(site.text("/glossary.html")).toContain("A basin.");
  });

  it("lets a site replace a component, or wrap it", async () => {
    const layout = extendLayout(docs, {
      components: [
        Footer.replaceWith(({ page }) => <footer>End of {page.title}</footer>),
        Sidebar.replaceWith((props) => [<p>Version 2</p>, <Sidebar.Original {...props} />]),
      ],
    });
    const html = (await buildSite({ layout, extensions, files })).text("/");
    expect(html).toContain("<footer>End of Start</footer>");
    expect(html).toContain("<p>Version 2</p><ul>");
  });

  it("is alone in being rebuilt when its text changes", async () => {
    await withSite({ layout: docs, extensions, files }, async (site) => {
      await site.build();
      site.edit({ "guide/later.md": `${files["guide/later.md"]}\nMore.\n` });
      expect((await site.build()).rebuilt).toEqual(["/guide/later.html"]);
    });
  });

  it("keeps the contract of a layout", async () => {
    expect(await checkLayout({ layout: docs })).toEqual([]);
  });
});
