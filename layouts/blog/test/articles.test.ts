import { expect, test } from "vitest";
import { article } from "./articles.ts";
import { buildBlog, feedIds, listed, matches } from "./blog.ts";

const statuses = Object.fromEntries(
  ["Public", "Upcoming", "Archived", "Draft"].map((publicationStatus, index) => [
    `${publicationStatus.toLowerCase()}.cmark`,
    article({ publicationStatus, date: `2026-03-0${9 - index}`, topics: ["t"], content: "Some words." }),
  ]),
);

test("each status has its banner and its mark in listings, and only Public is in feeds", async () => {
  const site = await buildBlog(statuses);
  expect(site.text("/public.html")).not.toContain("-notice");
  expect(site.text("/upcoming.html")).toContain('class="upcoming-notice"');
  expect(site.text("/archived.html")).toContain('class="archived-notice"');
  expect(site.urls.filter((url) => url.includes("draft"))).toEqual([]);
  expect(matches(site.text("/topics/t.html"), /article-status-(\w+)/g)).toEqual(["published", "upcoming", "archived"]);
  for (const feed of ["/atom.xml", "/topics/t.atom"])
    expect(feedIds(site.text(feed))).toEqual(["https://example.org/public.html"]);
});

test("a draft that is asked for is listed, but is in no feed or sitemap", async () => {
  const site = await buildBlog(statuses, {}, { drafts: true });
  expect(listed(site.text("/"))).toContain("/draft.html");
  expect(site.text("/draft.html")).toContain('<meta name="robots" content="noindex"');
  for (const url of ["/atom.xml", "/rss.xml", "/feed.json", "/sitemap.txt"])
    expect(site.text(url)).not.toContain("draft");
});

test("an application has no navigation and no theme, and an empty #spa", async () => {
  const page = (await buildBlog({ "a.cmark": article({ layout: "application" }) })).text("/a.html");
  expect(page).toContain('<div id="spa"></div>');
  expect(page).not.toMatch(/site-navigation|stylesheet/);
});

test("documentation has a table of contents, whose ids avoid the layout's", async () => {
  const content = "## Search box\n\n### Below\n\n## Spa";
  const site = await buildBlog({
    "a.cmark": article({ layout: "documentation", content }),
    "b.cmark": article({ content }),
  });
  expect(matches(site.text("/a.html"), /<li><a href="#([^"]+)"/g)).toEqual(["search-box-1", "below", "spa-1"]);
  expect(site.text("/b.html")).not.toContain('class="toc"');
});

test("a template styles its pages, has its JSON and text, and has no page", async () => {
  const site = await buildBlog({
    "topics.cmark": article({ layout: "topics", css: "h1 { color: red }" }),
    "a.cmark": article({ topics: ["t"] }),
  });
  expect(site.urls.filter((url) => /\/topics\.[^/]*$/.test(url) && !url.startsWith("/browse/"))).toEqual([
    "/json/topics.cmark.json",
    "/text/topics.cmark.text",
  ]);
  expect(site.text("/topics/t.html")).toContain("<style>h1 { color: red }");
  expect(site.text("/topics/t.html")).not.toMatch(/stylesheet|<main|<footer/);
  expect(listed(site.text("/"))).toEqual(["/a.html"]);
});

test("previous and next follow the dates within each topic", async () => {
  const site = await buildBlog({
    "c.cmark": article({ date: "2026-01-01", topics: ["x", "y"] }),
    "a.cmark": article({ date: "2026-01-02", topics: ["x"] }),
    "b.cmark": article({ date: "2026-01-03", topics: ["x", "y"] }),
  });
  const steps = (url: string) =>
    matches(site.text(url), /topic-((?:prev|next)-link"><a href="[^"]+)/g).map((step) => step.replace(/-link.*"/, " "));
  expect(steps("/c.html")).toEqual(["next /a.html", "next /b.html"]);
  expect(steps("/a.html")).toEqual(["prev /c.html", "next /b.html"]);
  expect(steps("/b.html")).toEqual(["prev /a.html", "prev /c.html"]);
});

test("the byline has the day as written, or datetxt, and the reading time", async () => {
  const site = await buildBlog({
    "a.cmark": article({ date: "2026-03-01T23:30:00-08:00", content: "word ".repeat(660) }),
    "b.cmark": article({ date: "2026-03-01", datetxt: "Spring" }),
    "c.cmark": article({ date: "2026-03-01", lang: "fr", content: "mot" }),
  });
  expect(site.text("/a.html")).toContain('<time datetime="2026-03-01">1 March 2026</time></bdi> · <bdi>3 min read');
  expect(site.text("/b.html")).toContain(">Spring</time></bdi></p>");
  expect(site.text("/c.html")).toContain("1 mars 2026</time></bdi> · <bdi>1 min de lecture");
});

test("an Upcoming article has a staircase, with its numbers in a table", async () => {
  const content = "one two\n\n## A\n\none two three\n\nfour\n\n## B\n\nfive";
  const page = (await buildBlog({ "a.cmark": article({ publicationStatus: "Upcoming", content }) })).text("/a.html");
  expect(matches(page, /<td>(.*?)<\/td>/g).join(" ")).toBe("Introduction 2 2 A 4 6 B 1 7");
  expect(matches(page, /<path d="(.*?)"/g)[0]).toBe("M0.0 140V100.0H200.0V140Z");
});

test("accounts become links to their profiles", async () => {
  const social = { twitter: "@a", github: "https://github.com/b", linkedin: "c", mastodon: "@d@example.net" };
  const site = await buildBlog({ "a.cmark": article({ sections: { "base:social.json": social } }) });
  expect(matches(site.text("/a.html"), /href="([^"]+)" rel="me"/g)).toEqual([
    "https://twitter.com/a",
    "https://github.com/b",
    "https://linkedin.com/in/c",
    "https://example.net/@d",
  ]);
});

test("a page has canonical, Open Graph and JSON-LD metadata, under a base path too", async () => {
  const files = {
    "a.cmark": article({ title: "A", author: "W", date: "2026-03-01", summary: "*Short*", imageLink: "p.svg" }),
    "p.svg": "<svg/>",
  };
  const page = (await buildBlog(files, { publishURL: "https://example.org/blog/" })).text("/a.html");
  expect(page).toContain('<link rel="canonical" href="https://example.org/blog/a.html"');
  expect(page).toContain('<meta property="og:image" content="https://example.org/blog/images/p.svg"');
  expect(JSON.parse(matches(page, /ld\+json">(.*?)<\/script>/g)[0])).toMatchObject({
    "@type": "BlogPosting",
    headline: "A",
    description: "Short",
    author: { name: "W" },
    datePublished: expect.stringMatching(/^2026-03-01T00:00:00/),
  });
});
