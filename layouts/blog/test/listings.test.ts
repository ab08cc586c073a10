import { decodePath } from "@kitchensink/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { article } from "./articles.ts";
import { buildBlog, listed, matches } from "./blog.ts";

const posts = (count: number, fields: (n: number) => object = () => ({})) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`p${n}.cmark`, article({ date: `${2000 + n}-01-01`, ...fields(n) })]),
  );

test("an empty folder gives a home page, feeds and a 404 page", async () => {
  const site = await buildBlog({});
  expect(site.text("/")).toContain("No articles yet.");
  expect(site.urls).toEqual(expect.arrayContaining(["/404.html", "/atom.xml", "/rss.xml", "/feed.json"]));
});

test("listings are paged only with a size, and the pages link to each other", async () => {
  const files = posts(5, () => ({ topics: ["t"] }));
  expect(listed((await buildBlog(files)).text("/"))).toHaveLength(5);
  const site = await buildBlog(files, { pageSize: 2 });
  for (const pages of [
    ["/index.html", "/page/2/", "/page/3/"],
    ["/topics/t.html", "/page/2/topics/t.html", "/page/3/topics/t.html"],
  ]) {
    expect(pages.map((url) => listed(site.text(url)).join(" "))).toEqual([
      "/p4.html /p3.html",
      "/p2.html /p1.html",
      "/p0.html",
    ]);
    expect(matches(site.text(pages[1]), /rel="(?:prev|next)" href="([^"]+)"/g)).toEqual([pages[0], pages[2]]);
  }
});

test("each odd topic has a page of its own inside /topics/, under its own name", async () => {
  const topics = ["C", "C#", "C++", "F#", "TCP/IP", "../x", "日本語", "aux", "a:b", "index"];
  const site = await buildBlog({ "a.cmark": article({ topics }) });
  const pages = matches(site.text("/a.html"), /class="topic-link" href="([^"]+)"/g);
  for (const url of pages) expect(decodePath(url)).toMatch(/^\/topics\/[^/:]+\.html$/);
  expect(pages.map((url) => matches(site.text(url), /<h1>(.*?)<\/h1>/g)[0]).sort()).toEqual(topics.toSorted());
});

test("spellings of one topic or hashtag share the page of the oldest", async () => {
  const site = await buildBlog(
    {
      "old.cmark": article({ date: "2020-01-01", topics: ["Rust", "rust", "how to"], content: "#Tea" }),
      "new.cmark": article({ date: "2021-01-01", topics: ["rust", "how-to"], content: "#tea" }),
    },
    { basePath: "/b" },
  );
  const pages = site.urls.filter((url) => /^\/(topics|hashtags)\/.*html$/.test(url));
  expect(pages).toEqual(["/hashtags/Tea.html", "/topics/Rust.html", "/topics/how-to.html"]);
  for (const url of pages) expect(listed(site.text(url))).toEqual(["/b/new.html", "/b/old.html"]);
  expect(site.text("/new.html")).toContain('href="/b/hashtags/Tea.html"');
});

test("a hashtag that only the home page or a summary uses still has a page", async () => {
  const site = await buildBlog({
    "index.cmark": article({ layout: "index", content: "#hello" }),
    "a.cmark": article({ summary: "#brief" }),
  });
  expect(listed(site.text("/hashtags/hello.html"))).toEqual([]);
  expect(listed(site.text("/hashtags/brief.html"))).toEqual(["/a.html"]);
});

test("a card shows no count that is zero", async () => {
  const site = await buildBlog({ "a.cmark": article({ content: "Hi\n\n```c\nx\n```" }) });
  expect(matches(site.text("/"), /article-stats"><p>(.*?)<\/p>/g)).toEqual(["1 min read · 1 snippet"]);
});

test("a card's picture offers the resized copies", async () => {
  const photo = await sharp({ create: { width: 1000, height: 10, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const files = { "a.cmark": article({ imageLink: "/images/p.png" }), "p.png": photo };
  const site = await buildBlog(files, {}, { extensions: ["@kitchensink/ext-images"] });
  expect(site.text("/")).toMatch(/<img src="\/images\/p.png" srcset="[^"]+\.webp \d+w[^"]*" sizes="8rem"/);
});

test("_index.md lists its folder, and is in no listing", async () => {
  const site = await buildBlog({
    "notes/_index.md": "# Notes",
    "notes/a.md": "# A",
    "notes/deep/c.md": "# C",
    "notes-2/b.md": "# B",
  });
  expect(listed(site.text("/notes/"))).toEqual(["/notes/a.html", "/notes/deep/c.html"]);
  expect(listed(site.text("/"))).toHaveLength(3);
});

test("a summary's relative link works from a listing in another folder", async () => {
  const site = await buildBlog({
    "d/a.cmark": article({ topics: ["t"], summary: "[b](b.html) [c](b.cmark)" }),
    "d/b.cmark": article({}),
  });
  expect(site.text("/topics/t.html")).toContain('<a href="/d/b.html">b</a> <a href="/d/b.html">c</a>');
});

test("the indexes of snippets and images lead to their articles", async () => {
  const site = await buildBlog(
    {
      "d/a.cmark": article({ title: "A", content: "![Hill](p.svg)\n\n```c\n1 < 2\nb\nc\nd\ne\n```" }),
      "d/p.svg": "<svg/>",
    },
    { basePath: "/b" },
  );
  expect(site.text("/browse/snippets.html")).toMatch(
    /href="\/b\/d\/a.html">A<.*>c<\/figcaption><pre>1 &lt; 2\nb\nc\nd\n…</s,
  );
  expect(site.text("/browse/images.html")).toMatch(
    /href="\/b\/d\/a.html">A<.*<img src="\/b\/d\/p.svg"[^>]* alt="Hill"/s,
  );
});

test("the graph and the lists of topics keep their size as the site grows", async () => {
  const site = await buildBlog(
    posts(120, (n) => ({ topics: [`t${n % 60}`, "all"] })),
    { topicFeeds: "none" },
  );
  const home = site.text("/");
  expect(matches(home, /class="(graph-topic)"/g)).toHaveLength(14);
  expect(new Set(matches(home, /<circle (cx="[^"]+" cy="[^"]+")/g)).size).toBe(48);
  expect(home).toContain("Showing 48 of 120 articles.");
  expect(matches(site.text("/topics/all.html"), /(topic-link)/g)).toHaveLength(23);
  expect(matches(site.text("/browse/topics.html"), /(topic-link)/g)).toHaveLength(61);
});

test("a site's own scripts take the place of our graph and search", async () => {
  const site = await buildBlog({ ...posts(2, () => ({ topics: ["t"] })), "topicgraph.js": "", "search-box.js": "" });
  expect(site.text("/")).toMatch(/<div id="echartzone"[^>]*><\/div>/);
  expect(site.text("/p0.html")).toContain('<div id="search-box"><script src="/js/search-box.js"');
});
