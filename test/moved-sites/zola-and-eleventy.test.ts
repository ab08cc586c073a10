import { beforeAll, describe, expect, test } from "vitest";
import { type MovedSite, move, toml, yaml } from "./site.ts";

// By Zola's manual. Windows allows no colon in the name of the first page, which gets a warning for that elsewhere.
describe.skipIf(process.platform === "win32")("a Zola site", () => {
  let site: MovedSite;
  beforeAll(async () => {
    site = await move({
      "config.toml": `base_url = "https://example.org"\ngenerate_feeds = true\nfeed_filenames = ["rss.xml", "feed.xml"]
taxonomies = [{ name = "tags", feed = true }]\n[languages.fr]\ntitle = "Carnet"`,
      "content/2018-10-10T15:00:00Z-hello.md": toml(
        '[taxonomies]\ntags = ["Été"]',
        "Text.\n\n## Version 1.2\n\n## Crab 🦀",
      ),
      "content/p.md": toml('path = "p.html"'),
      "content/search.md": toml('template = "search.html"', ""),
      "content/p.fr.md": toml(""),
      "content/привет.md": toml(""),
      "content/blog/_index.md": toml("paginate_by = 1\ngenerate_feeds = true"),
      "content/blog/a.md": toml("date = 2020-01-01", '{% person(name="Ada", born=1815) %}\n_Hi_\n{% end %}'),
      "content/blog/b.md": toml("date = 2020-01-02", '{{ unknown(a="b") }} `{{/* shown() */}}`'),
      "_components/person.mustache": "<aside>{{name}}, {{born}}: {{{content}}}</aside>",
    });
  });

  test("drops the time from a name, takes a path for a folder, and transliterates", () => {
    expect(["/hello/", "/p.html/", "/fr/p/", "/privet/"].filter((url) => !site.has(url))).toEqual([]);
    expect(site.leadsTo("/2018-10-10t15-00-00z-hello/")).toBe("/hello/");
  });

  test("keeps its anchors beside ours", () => {
    for (const id of ["version-1-2", "version-12", "crab-crab"])
      expect(site.content("/hello/")).toContain(`id="${id}"`);
  });

  test("keeps its feeds, its terms and its further pages", () => {
    expect(site.entryIds("/blog/feed.xml")).toEqual(["https://example.org/blog/b/", "https://example.org/blog/a/"]);
    expect(site.entryIds("/tags/ete/rss.xml")).toEqual(["https://example.org/hello/"]);
    expect(site.entryIds("/feed.xml")).toHaveLength(3);
    expect(site.leadsTo("/blog/page/2/")).toBe("/blog/");
  });

  test("finds a component for a shortcode, and warns of an unknown one", () => {
    expect(site.content("/blog/a/")).toContain("<aside>Ada, 1815: <p><em>Hi</em></p>");
    expect(site.content("/blog/b/")).toContain("<code>{{ shown() }}</code>");
    expect(site.faults.slice(1)).toEqual([
      'content/blog/b.md:4 the shortcode "unknown" is unknown, so it stays as text',
      "content/search.md this page has no text, and the template that it names is not run",
    ]);
  });
});

describe("an Eleventy site", () => {
  let site: MovedSite;
  beforeAll(async () => {
    site = await move({
      "eleventy.config.js": `export default function (config) {
        config.addPassthroughCopy({ files: "downloads" });
        config.addPlugin(InputPathToUrlTransformPlugin);
        config.addPlugin(feedPlugin, { type: "atom", outputPath: "/feed/all.xml", collection: { name: "posts" } });
        return { dir: { input: "src" } };
      }`,
      "files/a.zip": "",
      "src/_data/metadata.js": 'export default { title: "Notes", year: new Date().getFullYear() };',
      "src/_includes/sign.liquid": "By {{ author }}",
      "src/posts/posts.json": '{ "tags": "posts", "author": "Ada", "permalink": "/{{ page.fileSlug }}/" }',
      "src/posts/2020-01-01-a.md": yaml("tags: Rye & wheat", '{{ metadata.title }}. {% include "sign" %}. [B](b.md)'),
      "src/b.md": yaml("date: 2020-01-02\nslug: other\nurl: /else/"),
      "src/unlisted.md": yaml("title: Unlisted\ndate: 2020-01-03\neleventyExcludeFromCollections: true"),
      "src/archive.njk": "{% for post in collections.posts %}{% endfor %}",
      "src/tags.njk": yaml('pagination:\n  data: collections\npermalink: "/tags/{{ tag | slugify }}/"'),
    });
  });

  test("takes slug and url for parameters, and runs a folder's permalink", () => {
    expect(["/b/", "/a/"].map(site.leadsTo)).toEqual(["/b/", "/a/"]);
    expect(["/else/", "/posts/2020-01-01-a/"].map(site.leadsTo)).toEqual(["/b/", "/a/"]);
    expect(site.has("/downloads/a.zip")).toBe(true);
  });

  test("runs Liquid with its data and its includes", () => {
    expect(site.content("/a/")).toBe('<p>Notes. By Ada. <a href="/b/">B</a></p>');
    expect(site.faults).toEqual([]);
  });

  test("keeps a page that is in no collection out of every listing and feed", () => {
    expect(site.has("/unlisted/")).toBe(true);
    for (const url of ["/", "/atom.xml", "/feed/all.xml", "/archive/"])
      expect(site.text(url)).not.toContain("Unlisted");
  });

  test("keeps its feed and what its templates listed", () => {
    expect(site.entryIds("/feed/all.xml")).toEqual(["https://example.org/a/"]);
    expect(site.text("/archive/")).toContain('href="/a/"');
    expect(site.leadsTo("/tags/rye-and-wheat/")).toMatch(/^\/topics\/Rye/);
  });
});

test("the files that a repository keeps at its top get no warning", async () => {
  const { diagnostics, urls } = await move({ "a.md": "Text.", LICENSE: "", "netlify.toml": "", Makefile: "" });
  expect(diagnostics).toEqual([]);
  expect(urls.filter((url) => /license|netlify|makefile/i.test(url))).toEqual([]);
});

test("in a site of no other generator, an unknown tag gets one warning for each name", async () => {
  const { faults } = await move({ "a.md": "{% unknown %} `{% shown %}`", "b.md": "Text.\n{{< unknown a >}}" });
  expect(faults).toEqual([
    'a.md:1 the template tag "unknown" is unknown, so it stays as text (the first of 2 times in 2 files)',
  ]);
});
