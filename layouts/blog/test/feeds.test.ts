import { expect, test } from "vitest";
import { textsOf } from "../../../packages/layout-kit/test/xml.ts";
import { article } from "./articles.ts";
import { buildBlog, feedIds, matches } from "./blog.ts";

const three = Object.fromEntries(
  [1, 2, 3].map((n) => [
    `p${n}.cmark`,
    article({ date: `2026-01-0${n}`, topics: ["t"], summary: "Brief", content: "Whole #h" }),
  ]),
);

test("feeds hold the newest feedEntries, and each has an id of its own", async () => {
  const site = await buildBlog(three, { feedEntries: 2 });
  const newest = ["https://example.org/p3.html", "https://example.org/p2.html"];
  for (const url of ["/atom.xml", "/topics/t.atom", "/hashtags/h.atom"]) {
    expect(feedIds(site.text(url))).toEqual(newest);
    expect(textsOf(site.text(url), "feed/id")).toEqual([`https://example.org${url}`]);
  }
  expect(textsOf(site.text("/rss.xml"), "item/guid")).toEqual(newest);
  expect(JSON.parse(site.text("/feed.json")).items.map((item) => item.id)).toEqual(newest);
});

test("topicFeeds shortens or drops the feeds of topics, and leaves the site's alone", async () => {
  const brief = await buildBlog(three, { topicFeeds: "summary" });
  expect(brief.text("/topics/t.atom")).toContain("Brief");
  expect(brief.text("/topics/t.atom")).not.toContain("Whole");
  expect(brief.text("/atom.xml")).toContain("Whole");
  const none = await buildBlog(three, { topicFeeds: "none" });
  expect(none.urls.filter((url) => url.endsWith(".atom"))).toEqual([]);
});

test("every link and image in a feed is absolute, under the base path", async () => {
  const content = "[a](b.cmark#x) [b](/d/b.html) [c](#top) ![d](p.svg)\n\n# Top";
  const files = { "d/a.cmark": article({ content }), "d/b.cmark": article({ content: "# X" }), "d/p.svg": "<svg/>" };
  const site = await buildBlog(files, { publishURL: "https://example.org/blog/" });
  const bodies = [
    textsOf(site.text("/atom.xml"), "entry/content")[0],
    textsOf(site.text("/rss.xml"), "item/content:encoded")[0],
    JSON.parse(site.text("/feed.json")).items[0].content_html,
  ];
  const expected = ["b.html#x", "b.html", "a.html#top", "p.svg"].map((end) => `https://example.org/blog/d/${end}`);
  for (const body of bodies) expect(matches(body, /(?:href|src)="([^"]+)"/g)).toEqual(expected);
});

test("an entry's rights are its licence, or the site's", async () => {
  const own = { "ext:license.json": { spdx: "MIT", holder: "W", year: 2026 } };
  const site = await buildBlog(
    { "a.cmark": article({ sections: own }), "b.cmark": article({}) },
    { license: "CC0-1.0" },
  );
  expect(textsOf(site.text("/atom.xml"), "entry/rights")).toEqual(["© 2026 W. MIT", "CC0-1.0"]);
});

test("a title of markup is the same text everywhere", async () => {
  const title = 'Tom & "Jerry" <b></script>';
  const escaped = "Tom &amp; &quot;Jerry&quot; &lt;b>&lt;/script>";
  const site = await buildBlog({ "a.cmark": article({ title, author: title, datetxt: title, topics: [title] }) });
  for (const url of site.urls.filter((url) => url.endsWith(".html"))) expect(site.text(url)).not.toContain("<b>");
  expect(site.text("/a.html")).toContain(`<h1>${escaped}</h1>`);
  expect(site.text("/a.html")).toContain(`property="og:title" content="Blog - ${escaped.replaceAll(">", "&gt;")}"`);
  expect(textsOf(site.text("/rss.xml"), "item/title")).toEqual([title]);
  expect(textsOf(site.text("/atom.xml"), "entry/author/name")).toEqual([title]);
  expect(JSON.parse(site.text("/feed.json")).items[0].title).toBe(title);
  expect(new Map(JSON.parse(site.text("/json/paths.json")).paths).get("/a.html").textualTitle).toBe(title);
});
