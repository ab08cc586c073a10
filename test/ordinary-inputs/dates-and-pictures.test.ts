import { htmlToText } from "@kitchensink/core";
import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { attributes, build, faults, metaOf, section, xmlTexts } from "./site.ts";

const post = (frontMatter: string, text = "Words.") => `---\ndate: 2026-03-01\n${frontMatter}\n---\n${text}\n`;
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const MANUAL = { at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" };
const UPDATED_KEYS = ["lastmod", "updated", "last_modified_at"];
const PICTURES = {
  image: "image: shot.svg",
  images: "images: [/images/shot.svg, other.svg]",
  cover: "cover: { image: shot.svg, alt: A shot }",
  link: "imageLink: shot.svg",
  record: "image: { path: /images/shot.svg }",
};

let site: BuiltSite;
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(UPDATED_KEYS.map((key) => [`${key}.md`, post(`${key}: 2026-04-09T10:00:00Z`)])),
    ...Object.fromEntries(Object.entries(PICTURES).map(([name, line]) => [`${name}.md`, post(line)])),
    "preamble.cmark": section("base:preamble.json", { title: "T", date: "2026-03-01", updated: "2026-04-09 10:00" }),
    "unreadable.md": post("lastmod: last week"),
    "unmapped.md": post("sitemap: false"),
    "shot.svg": PICTURE,
    "static/covers/wide.svg": PICTURE,
    "notes/from-root.md": post("cover: covers/wide.svg"),
    "about.md": "---\ntags: [undated]\n---\n# About us\n",
    "timeless.cmark": section("base:preamble.json", { title: "Timeless" }),
    "404.md": post("title: Lost\ntags: [lost]"),
    "newest.md": "---\ntitle: Newest\ndate: 2026-03-20\n---\n",
    "manual/page.md": post("lastmod: 2026-04-09\nimage: ../shot.svg"),
  };
  site = await build(files, { mounts: [MANUAL] });
});

describe("an updated date", () => {
  test.each([...UPDATED_KEYS, "preamble"])("from %s is on the page, in feeds and in the sitemap", (name) => {
    const [address, instant] = [`https://example.org/${name}.html`, "2026-04-09T10:00:00.000Z"];
    expect(htmlToText(site.text(`/${name}.html`))).toContain("1 March 2026 · Updated 9 April 2026");
    expect(site.text("/sitemap.xml")).toContain(`<loc>${address}</loc><lastmod>${instant}<`);
    const entry = site
      .text("/atom.xml")
      .split("<entry>")
      .find((text) => text.includes(`<id>${address}<`));
    expect(entry).toContain(`<updated>${instant}<`);
    expect(entry).toContain("<published>2026-03-01T");
    expect(JSON.parse(site.text("/feed.json")).items.find(({ id }) => id === address)).toMatchObject({
      date_modified: instant,
      date_published: "2026-03-01T00:00:00.000Z",
    });
  });

  test("shows in a manual too", () => {
    expect(htmlToText(site.text("/manual/page.html"))).toContain("Updated 9 April 2026");
  });

  test("that cannot be read is the only warning", () => {
    expect(faults(site)).toEqual([expect.stringMatching(/^warning unreadable.md:3:.*"last week"/)]);
  });
});

test("sitemap: false leaves a page out of the sitemaps alone", () => {
  expect(site.text("/sitemap.xml") + site.text("/sitemap.txt")).not.toContain("unmapped");
  expect(site.text("/atom.xml")).toContain("unmapped.html");
  expect(metaOf(site.text("/unmapped.html"), "robots")).toBeUndefined();
});

test.each([...Object.keys(PICTURES), "manual/page"])(
  "the picture in the front matter of %s is its og:image",
  (name) => {
    expect(metaOf(site.text(`/${name}.html`), "og:image")).toBe("https://example.org/images/shot.svg");
  },
);

test("a picture's path may start at the root with no slash, as Hugo's themes have it", () => {
  expect(metaOf(site.text("/notes/from-root.html"), "og:image")).toBe("https://example.org/covers/wide.svg");
});

test("an undated Markdown page is in no feed, and no feed is dated 1970", () => {
  for (const feed of ["/atom.xml", "/rss.xml", "/feed.json", "/topics/undated.atom"]) {
    expect(site.text(feed)).not.toMatch(/about\.html|1970/);
  }
  expect(xmlTexts(site.text("/atom.xml"), "title")).toContain("Timeless");
  expect(xmlTexts(site.text("/atom.xml"), "updated")[0]).toBe("2026-04-09T10:00:00.000Z");
});

test("404.md is the 404 page, and no listing, feed or sitemap names it", () => {
  expect(site.text("/404.html")).toContain("Lost");
  const lists = site.urls.filter((url) => /\.(?:html|xml|atom|txt)$|feed\.json/.test(url) && url !== "/404.html");
  expect(lists.filter((url) => site.text(url).includes("404.html"))).toEqual([]);
});

test("a generated home page shows the newest article once", () => {
  expect(site.text("/index.html").match(/>Newest<\/a><div class="article-summary"/g)).toHaveLength(1);
});

test("where the root's layout has no 404 page, a mount's serves, with a way back", async () => {
  const files = { ".layouts/default.html": "@content;", "index.html": "Layout: default\n\nHi", "manual/a.md": "# A" };
  const page = (await build(files, { mounts: [MANUAL] }, { layout: "@kitchensink/layout-pages" })).text("/404.html");
  expect(page).toContain("Page not found");
  expect(attributes(page, "rel", "link")).toContain("stylesheet");
  expect(page).toContain('<a class="button" href="/">');
});
