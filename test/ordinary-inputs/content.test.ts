import { htmlToText } from "@kitchensink/core";
import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { article, attributes, brokenLinks, build, contentOf, faults, feedContents, section, xmlTexts } from "./site.ts";

test("headings get distinct, readable ids, and none that the layout uses", async () => {
  const layoutIds = attributes((await build({ "a.cmark": article({ topics: ["t"] }) })).text("/a.html"), "id");
  const headings = ["Usage", "Usage", "Привет", "Search box", "Usage 1", "???", "🙂", ...layoutIds];
  const text = headings.map((heading) => `## ${heading}`).join("\n");
  const site = await build({
    "a.cmark": article({ text, topics: ["t"] }) + section("base:main-content.cmark", "## Usage"),
  });
  const ids = attributes(site.text("/a.html"), "id");
  expect(ids.filter((id, index) => id === "" || ids.indexOf(id) !== index)).toEqual([]);
  expect(attributes(contentOf(site.text("/a.html")), "id").slice(0, 4)).toEqual([
    "usage",
    "usage-1",
    "привет",
    "search-box-1",
  ]);
});

test("only a hashtag is a hashtag", async () => {
  const text =
    "issue #123, `#fff`, page#part, C#, &#35;x, \\#not, [#link](https://example.com/#a), https://example.com/#b\n\n    #include\n\n(#real)";
  const { urls } = await build({ "a.cmark": article({ text }) });
  expect(urls.filter((url) => url.startsWith("/hashtags/"))).toEqual(["/hashtags/real.atom", "/hashtags/real.html"]);
});

test("feeds stay XML, with the text intact, whatever an article holds", async () => {
  const text = "<div>one ]]> two ]]> three</div>\n\nform\ffeed, escape\x1b, \uffff, 🙂 &amp; end";
  const site = await build({ "a.cmark": article({ text, topics: ["t"] }) + section("base:summary.cmark", text) });
  for (const [feed, html] of Object.entries(feedContents(site))) {
    expect(htmlToText(html), feed).toMatch(/one \]\]> two \]\]> three\nform\sfeed, escape.?, .?, 🙂 & end/u);
  }
  expect(xmlTexts(site.text("/topics/t.atom"), "content")).toHaveLength(1);
});

describe("under a publishURL with a path", () => {
  const BASE = "https://example.org/blog/";
  const TITLE = 'Tom & "Jerry" <b></script>';
  const text = `[source](../b.cmark#part) [page](../b.html) [root](/b.html) [here](#top) #tag

![relative](pic.svg) <img alt="raw" src='/notes/pic.svg' srcset="pic.svg 2x">

[other site](//example.com/x) [mail](mailto:a@example.org)`;
  let site: BuiltSite;
  beforeAll(async () => {
    const files = {
      "notes/a.cmark":
        article({ title: TITLE, text, topics: ["t"] }) +
        section("base:summary.cmark", "[near](pic.svg)") +
        section("base:glossary.json", { glossary: [{ term: "a", definition: "b" }] }),
      "notes/pic.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
      "b.cmark": section("base:build-info.json", { aliases: ["/old/"] }) + article({ text: "## Part" }),
    };
    site = await build(files, { publishURL: BASE, search: true });
  });

  test("every link and image of every page works", () => {
    expect(faults(site)).toEqual([]);
    expect(brokenLinks(site, BASE)).toEqual([]);
    expect(attributes(site.text("/old/"), "content")).toContain("0; url=/blog/b.html");
  });

  test("links and images in feeds are absolute", () => {
    for (const [feed, html] of Object.entries(feedContents(site))) {
      const paths = ["b.html#part", "b.html", "b.html", "notes/a.html#top", "hashtags/tag.html"];
      const links = [
        ...paths.map((path) => BASE + path),
        expect.stringMatching(/\/\/example.com\/x$/),
        "mailto:a@example.org",
      ];
      expect(attributes(html, "href"), feed).toEqual(links);
      expect(attributes(html, "src"), feed).toEqual([`${BASE}notes/pic.svg`, `${BASE}notes/pic.svg`]);
      expect(attributes(html, "srcset"), feed).toEqual([`${BASE}notes/pic.svg 2x`]);
    }
  });

  test("feeds and sitemaps name pages by their full URLs", () => {
    const urls = [
      ...xmlTexts(site.text("/sitemap.xml"), "loc"),
      ...xmlTexts(site.text("/rss.xml"), "link"),
      ...attributes(site.text("/atom.xml"), "href", "link"),
    ];
    expect(urls).toContain(`${BASE}notes/a.html`);
    expect(urls.filter((url) => !url.startsWith(BASE) || !site.has(url.slice(BASE.length - 1)))).toEqual([]);
  });

  test("the search index has each page's title as text, and a URL that the search box puts under the path", () => {
    const pages = site.urls
      .filter((url) => /^\/ks-search\/.*\/pages\//.test(url))
      .map((url) => JSON.parse(site.text(url)));
    expect(pages.find(({ title }) => title === TITLE)?.url).toBe("/notes/a.html");
  });
});
