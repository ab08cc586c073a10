import { expect, test } from "vitest";
import { load, yaml } from "./articles.ts";
import { ELEVENTY, filesOf, HUGO, JEKYLL, urlsOf, ZOLA } from "./other-sites.ts";

test("a Hugo site keeps its URLs and its settings, and only content/ and static/ are read", async () => {
  const { urls, files, faults, settings, articles } = await load(filesOf(HUGO));
  expect(faults).toEqual([]);
  expect(urls).toEqual(urlsOf(HUGO));
  expect(files.filter((file) => !/index\.\w+$/.test(file))).toEqual([
    "/logo.png",
    "/posts/away/map.png",
    "/robots.txt",
  ]);
  expect(settings).toMatchObject({ title: "Notes", publishURL: "https://example.org/", lang: "en-GB" });
  expect(articles["content/posts/second.fr.md"].lang).toBe("fr");
});

test("a Jekyll site keeps its URLs, and its feed and its settings", async () => {
  const { urls, files, faults, settings, articles } = await load(filesOf(JEKYLL));
  expect(faults).toEqual(["notice the former theme and its templates are not used: _layouts/post.html"]);
  expect(urls).toEqual(urlsOf(JEKYLL));
  expect(files).toEqual(["/assets/b.png", "/favicon.ico", "/feed.xml", "/static/a.png"]);
  expect(settings).toMatchObject({ title: "Notes", publishURL: "https://example.org/notes" });
  expect(articles["_posts/2026-03-05-raw.html"].html).toBe("<p>*Not* Markdown</p>");
});

test("an Eleventy site keeps its URLs", async () => {
  const { urls, files } = await load(filesOf(ELEVENTY));
  expect(urls).toEqual(urlsOf(ELEVENTY));
  expect(files).toEqual([]);
});

test("a Zola site keeps its URLs and its links", async () => {
  const { urls, faults, articles } = await load(filesOf(ZOLA));
  expect(faults).toEqual(["notice the former theme and its templates are not used: templates/page.html"]);
  expect(urls).toEqual(urlsOf(ZOLA));
  expect(articles["content/blog/2026-03-01-Été à Paris.md"].html).toContain('href="/blog/away/"');
});

test("the site's own configuration wins", async () => {
  const files = { "hugo.yaml": "title: Theirs", "content/posts/a.md": yaml("date: 2026-03-01") };
  const { urls, settings } = await load(files, { title: "Ours", permalink: "/:year/:slug.html" });
  expect(urls).toEqual({ "content/posts/a.md": "/2026/a.html" });
  expect(settings).toMatchObject({ title: "Ours" });
});

test("a generator's name as the permalink gives its URLs without its configuration", async () => {
  const { urls } = await load({ "_posts/2026-03-01-a.md": "" }, { permalink: "jekyll" });
  expect(urls).toEqual({ "_posts/2026-03-01-a.md": "/2026/03/01/a.html" });
});

test("a stray configuration moves nothing in a site of ours", async () => {
  const { files } = await load({ "_config.yml": "", "config.json": '{"a": 1}', "a.cmark": "", "b.png": "" });
  expect(files).toEqual(["/images/b.png", "/raw/config.json"]);
});

test("a broken configuration is an error at its line", async () => {
  const { faults } = await load({ "hugo.toml": 'title = "A"\nbaseURL = \n', "content/a.md": "" });
  expect(faults).toEqual([expect.stringMatching(/^error hugo.toml:2 invalid TOML/)]);
});
