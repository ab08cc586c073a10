import pages from "@kitchensink/layout-pages";
import { checkLayout, withSite } from "@kitchensink/testing";
import { describe, expect, it } from "vitest";
import { bodyOf, buildProject, LAYOUT, page } from "./project.ts";

describe("pages", () => {
  it("maps folders to lower case, and keeps the file's own name", async () => {
    const site = await buildProject({ "Posts/someFile.html": page("a"), "My Notes/100% done.html": page("b") });
    expect(site.urls).toEqual(["/my%20notes/100%25%20done.html", "/posts/someFile.html"]);
    expect(site.diagnostics).toEqual([]);
  });

  it("builds no page from a file with no Layout", async () => {
    const site = await buildProject({ "data.html": "Title: Data\n\n<p>x</p>", "bare.html": "<p>y</p>" });
    expect(site).toMatchObject({ ok: true, urls: [] });
  });

  it("uses the named layout in any letter case, and the default where that is missing", async () => {
    const site = await buildProject({
      ".layouts/Post.html": "<article>@content;</article>",
      "a.html": "Layout: POST\n\nA",
      "b.html": "Layout: Absent\n\nB",
    });
    expect(site.text("/a.html")).toBe("<article>A</article>");
    expect(site.text("/b.html")).toBe("<html><head></head><body>B</body></html>");
  });

  it.each([
    ["Title: Page\n", "Title: Site\n\n", "<title>Page | Site</title>"],
    ["Title: Page\n", "", "<title>Page</title>"],
    ["", "Title: Site\n\n", "<title>Site</title>"],
    ["", "", ""],
    ["Title: Time: 10:30\n", "", "<title>Time: 10:30</title>"],
    ['Title: Tom & "Jerry" <b></script>\n', "", "<title>Tom &amp; &quot;Jerry&quot; &lt;b&gt;&lt;/script&gt;</title>"],
  ])("makes a title of %j and %j", async (own, layouts, title) => {
    const site = await buildProject({ ".layouts/default.html": layouts + LAYOUT, "a.html": page("x", own) });
    expect(site.text("/a.html")).toBe(`<html><head>${title}</head><body>x</body></html>`);
  });

  it("replaces a layout's own <title>, and not that of a drawing", async () => {
    const layout = "<head><title>Old</title></head><body><svg><title>Logo</title></svg>@content;</body>";
    const site = await buildProject({ ".layouts/default.html": layout, "a.html": page("", "Title: New\n") });
    expect(site.text("/a.html")).toBe("<head><title>New</title></head><body><svg><title>Logo</title></svg></body>");
  });

  const clean = "Layout: default\nTitle: Café\n\n<p>one</p>\n<p>two</p>";
  it.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["blank lines first", `\n\n${clean}`],
    ["spaces on the empty line", clean.replace("\n\n", " \n \t\n")],
    ["no empty line", clean.replace("\n\n", "\n")],
    ["other letter case and spacing", clean.replace("Layout: ", "layout:").replace("Title:", "TITLE :")],
  ])("reads a page saved with %s", async (_how, saved) => {
    const site = await buildProject({ "a.html": saved });
    expect(site.text("/a.html")).toBe(
      "<html><head><title>Café</title></head><body><p>one</p>\n<p>two</p></body></html>",
    );
  });

  it("puts the base path on root-relative links, once", async () => {
    const html = '<a href="/a.html">a</a><a href="b.html">b</a><img src="//cdn.test/c.png">';
    const site = await buildProject({ "a.html": page(html) }, { config: { publishURL: "https://example.org/blog/" } });
    expect(bodyOf(site.text("/a.html"))).toBe(html.replace("/a.html", "/blog/a.html"));
  });

  it("copies other files to where they are", async () => {
    const site = await buildProject({ "site.css": "a{}", "Posts/data.json": "{}" });
    expect(site.urls).toEqual(["/posts/data.json", "/site.css"]);
  });

  it("rebuilds only the pages that use an edited component", async () => {
    const files = {
      ".layouts/default.html": LAYOUT,
      ".components/Note.html": "old",
      "a.html": page("@component::Note;"),
      "b.html": page("plain"),
    };
    await withSite({ layout: pages, files }, async (site) => {
      await site.build();
      site.edit({ ".components/Note.html": "new" });
      const built = await site.build();
      expect(built.rebuilt).toEqual(["/a.html"]);
      expect(bodyOf(built.text("/a.html"))).toBe("new");
    });
  });

  it("keeps the contract of a layout", async () => {
    const files = {
      "index.html": page('@list::Row("posts");'),
      "posts/a.html": page("a", "Title: A\n"),
      ".templates/Row.html": "<li>@param::Title;</li>",
      ".layouts/default.html": LAYOUT,
    };
    expect(await checkLayout({ layout: pages, files })).toEqual([]);
  });
});
