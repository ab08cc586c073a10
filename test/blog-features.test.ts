import { execFileSync } from "node:child_process";
import { beforeAll, describe, expect, test } from "vitest";
import { attributes, brokenLinks, build, faults, withBlog, xmlTexts } from "./ordinary-inputs/site.ts";

const post = (title: string, day: string, more = "", text = "Text.") =>
  `---\ntitle: ${title}\ndate: ${day}\n${more}\n---\n${text}\n`;

const linksIn = (html: string, pattern: RegExp) => attributes(pattern.exec(html)?.[0] ?? "", "href");

describe("a blog with series, authors, an archive and related posts", () => {
  let site: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => {
    const files = {
      "one.md": post("One", "2025-01-01", "series: Tour\nauthors: [Editor, Guest]\ntags: [rye, salt]"),
      "two.md": post(
        "Two",
        "2025-06-01",
        "series: tour\nauthor: Guest\ntags: [salt]\ncover: { image: a.svg, alt: Hills }",
      ),
      "zero.md": post("Zero", "2026-01-01", "series: Tour\norder: 0\nimage: a.svg"),
      "rye.md": post("Rye", "2026-02-01", "tags: [rye, salt]\ncover: a.svg", "![Hills](a.svg)"),
      "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>',
    };
    site = await build(files, { taxonomies: { series: {}, authors: {} }, archive: true, related: 1 });
  });

  test("builds with no fault and no broken link", () => {
    expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  });

  test("each taxonomy has an index, and each term a page and a feed", () => {
    expect(site.urls.filter((url) => url.startsWith("/authors/"))).toEqual(
      ["Editor.atom", "Editor.html", "Guest.atom", "Guest.html", "index.html"].map((name) => `/authors/${name}`),
    );
    expect(xmlTexts(site.text("/authors/Guest.atom"), "title")).toEqual(["Site - Guest", "Two", "One"]);
    expect(linksIn(site.text("/one.html"), /<p class="byline".*?<\/p>/s)).toEqual([
      "/authors/Editor.html",
      "/authors/Guest.html",
    ]);
  });

  test("each part of a series, and its page, list the parts in order", () => {
    const parts = ["/zero.html", "/one.html", "/two.html"];
    expect(linksIn(site.text("/two.html"), /<nav class="series-parts".*?<\/nav>/s)).toEqual([
      "/series/Tour.html",
      ...parts,
    ]);
    expect(linksIn(site.text("/series/Tour.html"), /<nav class="articles-listing".*?<\/nav>/s)).toEqual(parts);
  });

  test("the archive has every post under its year", () => {
    const years = [...site.text("/archive/").matchAll(/<h2 id="y(\d+)">.*?<\/section>/gs)];
    expect(years.map(([html, year]) => [year, ...attributes(html, "href")])).toEqual([
      ["2026", "/rye.html", "/zero.html"],
      ["2025", "/two.html", "/one.html"],
    ]);
  });

  test("the related post is the one that shares the most", () => {
    expect(linksIn(site.text("/rye.html"), /<nav class="related-posts".*?<\/nav>/s)).toEqual(["/one.html"]);
    expect(site.text("/zero.html")).not.toContain("related-posts");
  });

  test("a cover is shown above its article, unless the text shows it already", () => {
    const covers = ["/two.html", "/zero.html", "/rye.html"].map(
      (url) => /<img class="article-cover"[^>]*/.exec(site.text(url))?.[0],
    );
    expect(covers).toEqual([expect.stringContaining('alt="Hills"'), undefined, undefined]);
  });

  test("the JSON feed is version 1.1", () => {
    expect(JSON.parse(site.text("/feed.json"))).toMatchObject({
      version: "https://jsonfeed.org/version/1.1",
      language: "en",
      items: [{}, {}, { authors: [{ name: "Guest" }] }, {}],
    });
  });
});

test("keys set the URLs of feeds and of topic pages, and every link follows", async () => {
  const files = {
    "a.md": post("A", "2026-01-01", "tags: [Sour Dough]"),
    "b.cmark": "=base:main-content.cmark\n#Rye\n",
  };
  const site = await build(files, {
    feedUrls: { atom: "/feed.xml", rss: "/index.xml" },
    taxonomies: {
      topics: { url: "/tags/{slug}/", feedUrl: "/tags/{slug}/feed.xml" },
      hashtags: { url: "/h/{name}.html" },
    },
  });
  expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  expect(site.urls.filter((url) => /^\/(?:tags|topics|h)\/|^\/(?!sitemap)\w+\.xml/.test(url))).toEqual([
    "/feed.xml",
    "/h/Rye.html",
    "/index.xml",
    "/tags/sour-dough/feed.xml",
    "/tags/sour-dough/index.html",
  ]);
  expect(site.text("/b.html")).toContain('<a href="/h/Rye.html">');
});

test("on request, an article's last commit dates its update, and a new commit changes it", async () => {
  const files = { "é a.md": post("A", "2026-01-01"), "b.md": post("B", "2026-01-01", "updated: 2026-01-05") };
  await withBlog(
    files,
    async (site) => {
      const git = (...args: string[]) => execFileSync("git", args, { cwd: site.srcDir, stdio: "pipe" });
      const commit = (day: string, ...more: string[]) =>
        git(
          "-c",
          "user.name=T",
          "-c",
          "user.email=t@example.org",
          "commit",
          "-m",
          "m",
          `--date=${day}T12:00:00Z`,
          ...more,
        );
      const updated = async (url: string) => /"dateModified":"(.{10})/.exec((await site.build()).text(url))?.[1];
      git("init", "..");
      git("add", ".");
      commit("2026-02-01");
      expect([await updated("/%C3%A9%20a.html"), await updated("/b.html")]).toEqual(["2026-02-01", "2026-01-05"]);
      commit("2026-03-01", "--amend");
      expect(await updated("/%C3%A9%20a.html")).toBe("2026-03-01");
      expect(faults(await site.build({ exec: false }))).toEqual([
        expect.stringContaining("--no-exec skipped the command `git"),
      ]);
    },
    { updatedFromGit: true },
  );
});
