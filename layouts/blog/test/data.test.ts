import { beforeAll, expect, test } from "vitest";
import { article } from "./articles.ts";
import { buildBlog } from "./blog.ts";

const content =
  "One [two](b.cmark#x) #tag\n\n## Head\n\n![alt](p.svg)\n\n```c\nx\n```\n\n[out](https://example.net/page) [near](https://example.network/)";
let site: Awaited<ReturnType<typeof buildBlog>>;
const json = (url: string) => JSON.parse(site.text(url));

beforeAll(async () => {
  const files = {
    "My Post.cmark": article({ topics: ["t"], content, sections: { "base:taken-off.cmark": "Scraps" } }),
    "b.cmark": article({ content: "# X" }),
    "p.svg": "<svg/>",
  };
  site = await buildBlog(files, {
    basePath: "/b",
    linkedSites: [{ baseURL: "https://example.net/", siteTitle: "Net" }],
  });
});

test("an article's JSON has its links, images, snippets and outline, and its text is its source", () => {
  const analysis = json("/json/My%20Post.cmark.json");
  expect(analysis).toMatchObject({
    hashtagInfos: [{ hashtagValue: "tag" }],
    imageInfos: [{ imageText: "alt", imageURL: "/b/images/p.svg" }],
    linkInfos: [{ linkText: "two", linkURL: "/b/b.html#x" }, { linkText: "out" }, { linkText: "near" }],
    snippetInfos: [{ snippetContents: "x\n", snippetType: "c" }],
  });
  expect(analysis.skyline.skylineItems.slice(0, 2)).toEqual([
    { tag: "TextualMark", contents: [3, [0]] },
    { tag: "HeaderMark", contents: ["Head", [1]] },
  ]);
  expect(site.text("/text/My%20Post.cmark.text").trim()).toBe(content);
});

test("the graph joins topics, hashtags, articles, images and linked sites", () => {
  const { nodes, edges } = json("/json/topicsgraph.json");
  const post = "article:/b/My%20Post.html";
  expect(edges).toEqual([
    ["topic:t", post],
    ["#tag", post],
    [post, "article:/b/b.html"],
    [post, "site:https://example.net/"],
    [post, "image:/b/images/p.svg"],
  ]);
  expect(new Set(nodes.map(([key]) => key))).toEqual(new Set(edges.flat()));
});

test("paths.json lists every output, and filecounts.json counts the sources", () => {
  expect(
    json("/json/paths.json")
      .paths.map(([path]) => path)
      .sort(),
  ).toEqual(site.urls.map((url) => `/b${url}`));
  expect(json("/json/filecounts.json").filter(({ count }) => count > 0)).toEqual([
    { count: 2, srctype: "articles" },
    { count: 1, srctype: "images" },
  ]);
});

test("what is taken off reaches no output", () => {
  expect(site.urls.filter((url) => site.text(url).includes("Scraps"))).toEqual([]);
});
