import { defineExtension, htmlToText, rawHtml } from "@kitchensink/core";
import { Feed } from "@kitchensink/layout-kit";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";
import { textsOf } from "./xml.ts";

async function feedsOf(entry: object, config: object = { publishURL: "https://example.org" }) {
  const entries = [{ title: "A", url: "/a.html", ...entry }];
  const siteTargets = () =>
    (["atom", "rss", "json"] as const).map((format) => ({
      destination: `/${format}`,
      productionRule: Feed({ format, title: "R&D <feed>", url: `/${format}`, pageUrl: "/", entries }),
      summary: {},
    }));
  const extensions = [defineExtension({ name: "feeds", apiVersion: 1, renderers: [Feed], siteTargets })];
  const site = await buildSite({ files: {}, config, extensions });
  return { atom: site.text("/atom"), rss: site.text("/rss"), json: JSON.parse(site.text("/json")) };
}

test("content with ]]> twice and a form feed stays whole in well-formed XML", async () => {
  const { atom, rss, json } = await feedsOf({ flow: [rawHtml("<pre>a]]>b]]>c\fd</pre>")] });
  const bodies = [textsOf(atom, "entry/content")[0], textsOf(rss, "content:encoded")[0], json.items[0].content_html];
  expect(bodies.map(htmlToText)).toEqual(Array(3).fill("a]]>b]]>c\fd"));
});

test.each(['Tom & "Jerry" <b>', "&amp; &lt;", "]]> ]]>", "$& $1", "😀"])(
  "the text %s is read back as it was",
  async (text) => {
    const { atom, rss } = await feedsOf({
      title: text,
      author: text,
      rights: text,
      topics: [text],
      flow: [rawHtml("x")],
    });
    expect(htmlToText(textsOf(atom, "entry/title")[0])).toBe(text);
    for (const path of ["entry/author/name", "entry/rights"]) expect(textsOf(atom, path)).toEqual([text]);
    for (const path of ["item/title", "item/category", "dc:creator"]) expect(textsOf(rss, path)).toEqual([text]);
    expect(textsOf(atom, "feed/title")).toEqual(["R&D <feed>"]);
  },
);

test("a feed is dated by its newest entry, never by the clock", async () => {
  const dated = await feedsOf({ date: "2026-03-01T09:00:00.000Z" });
  expect(textsOf(dated.atom, "feed/updated")).toEqual(["2026-03-01T09:00:00.000Z"]);
  expect(textsOf(dated.rss, "pubDate")).toEqual(["Sun, 01 Mar 2026 09:00:00 GMT"]);
  const undated = await feedsOf({});
  expect(textsOf(undated.atom, "updated")).toEqual(Array(2).fill("1970-01-01T00:00:00.000Z"));
  expect(textsOf(undated.rss, "pubDate")).toEqual([]);
});

test("without a publishURL, links start at the root", async () => {
  const { atom } = await feedsOf({ flow: [rawHtml('<a href="b.html">b</a>')] }, {});
  expect(textsOf(atom, "entry/id")).toEqual(["/a.html"]);
  expect(textsOf(atom, "entry/content")).toEqual(['<a href="/b.html">b</a>']);
});

test("feeds that share some entries each have their own, in their own order", async () => {
  const summary = { html: rawHtml("<pre>\n    <entry>\n</feed>\n</pre>"), text: "" };
  const [a, b, c] = ["A", "B", "C"].map((title) => ({ title, url: `/${title}.html`, summary }));
  const DAYS = ["2026-03-01T00:00:00.000Z", "2026-03-02T00:00:00.000Z"];
  const lists = { "/one": [a, b], "/two": [c, b], "/three": [b, a], "/none": [] };
  const siteTargets = () =>
    Object.entries(lists).map(([url, entries], day) => ({
      destination: url,
      productionRule: Feed({ format: "atom", title: "T", url, pageUrl: "/", entries, fallbackDate: DAYS[day >> 1] }),
      summary: {},
    }));
  const extensions = [defineExtension({ name: "feeds", apiVersion: 1, renderers: [Feed], siteTargets })];
  const site = await buildSite({ files: {}, extensions });
  const titles = Object.keys(lists).map((url) => textsOf(site.text(url), "entry/title").join(""));
  expect(titles).toEqual(["AB", "CB", "BA", ""]);
  expect(textsOf(site.text("/two"), "entry/summary")).toEqual([summary.html.$html, summary.html.$html]);
  expect(textsOf(site.text("/three"), "entry/updated")).toEqual([DAYS[1], DAYS[1]]);
});
