import { beforeAll, describe, expect, test } from "vitest";
import { extension } from "../packages/engine/test/site.ts";
import { attributes, brokenLinks, build, faults } from "./ordinary-inputs/site.ts";

const BASE = "https://example.org/site/";

const files = {
  "post.md": "---\ntitle: Post\ndate: 2026-03-01\n---\nText.\n",
  "about.md": "---\ntitle: About\ndate: 2026-01-01\nlayout: page\n---\n## Who\n",
  "fr/about.md": "---\ntitle: À propos\nlayout: page\n---\n## Who\n",
  "art/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  "parts/analytics.html": '<script src="/count.js" defer></script>',
  "parts/comments.html": '<div id="comments"></div>',
  "static/count.js": "",
};

const config = {
  publishURL: BASE,
  description: "Notes & more",
  logo: "art/logo.svg",
  menu: [
    { title: "About", url: "about.md#who" },
    {
      title: "More",
      children: [{ title: "Post", url: "post.md", children: [{ title: "Out", url: "https://example.net/" }] }],
    },
  ],
  footer: "Made *slowly*. [About](about.md)",
  social: { github: "@someone", mastodon: "@someone@example.social", email: "a@example.org" },
  slots: { head: "parts/analytics.html", "article-footer": "parts/comments.html" },
  languages: { en: {}, fr: {} },
};

const part = (html: string, pattern: RegExp) => pattern.exec(html)?.[0] ?? "";
const header = (html: string) => part(html, /<nav id="site-navigation".*?<details class="site-menu switcher"/s);

describe.each(["blog", "docs"])("the frame of the %s layout", (name) => {
  let site: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => {
    site = await build(files, config, { layout: `@kitchensink/layout-${name}` });
  });

  test("builds with no fault and no broken link", () => {
    expect([faults(site), brokenLinks(site, BASE)]).toEqual([[], []]);
  });

  test("has the logo, and a menu that nests and names sources", () => {
    const bar = header(site.text("/post.html"));
    expect(attributes(bar, "src")).toEqual(["/site/art/logo.svg"]);
    expect(attributes(bar, "href")).toEqual([
      "/site/",
      "/site/about.html#who",
      "/site/post.html",
      "https://example.net/",
    ]);
    expect(bar).toMatch(/<summary>More<\/summary><ul><li><a [^>]*aria-current="page">Post<\/a><ul>/);
  });

  test("leads a language's menu to that language's page", () => {
    expect(attributes(header(site.text("/fr/")), "href")).toContain("/site/fr/about.html#who");
  });

  test("has the footer and the accounts", () => {
    const footer = part(site.text("/post.html"), /<footer class="site-footer">.*?<\/footer>/s);
    expect(footer).toContain('Made <em>slowly</em>. <a href="/site/about.html">About</a>');
    expect(attributes(footer, "href")).toEqual(
      expect.arrayContaining(["https://github.com/someone", "https://example.social/@someone", "mailto:a@example.org"]),
    );
  });

  test("describes the home page", () => {
    expect(site.text("/")).toContain('<meta name="description" content="Notes &amp; more"/>');
  });

  test("shows the files of slots, comments under articles alone, and publishes neither as a page", () => {
    expect(part(site.text("/"), /<head>.*<\/head>/s)).toContain('<script src="/site/count.js" defer></script>');
    expect(["/post.html", "/"].map((url) => site.text(url).includes('id="comments"'))).toEqual([true, false]);
    expect(site.urls.filter((url) => url.includes("parts/"))).toEqual([]);
  });
});

test("a mount that the menu names is linked once, whatever gives its home page", async () => {
  const keys = { menu: [{ title: "News", url: "/news/" }], mounts: [{ at: "/news/", source: "news" }] };
  const site = await build({ "news/index.cmark": '=base:preamble.json\n{"title": "N"}\n', "news/a.md": "# A" }, keys);
  const links = part(site.text("/news/a.html"), /<div class="site-links">.*?<\/div>/s);
  expect(links.match(/<a [^>]*>News/g)).toEqual([expect.stringContaining('aria-current="true"')]);
});

test("in a blog, a page is in no listing or feed, and has no byline", async () => {
  const site = await build({ "post.md": files["post.md"], "about.md": files["about.md"] });
  expect(["/", "/atom.xml", "/rss.xml", "/feed.json"].filter((url) => site.text(url).includes("about.html"))).toEqual(
    [],
  );
  expect(site.text("/about.html")).not.toContain("byline");
  expect(site.text("/sitemap.txt")).toContain("/about.html");
});

test.each([
  [{ menu: [{ title: "A", url: "abuot.md" }] }, /^warning .*"menu" names "abuot\.md", which is no published source/],
  [{ menu: [{ title: "A" }] }, /^error .*this entry leads nowhere/],
  [{ menu: [{ title: "A", chidren: [] }] }, /did you mean "children"/],
  [{ slots: { hed: "a.html" } }, /^error .*did you mean "head"/],
  [{ slots: { head: "absent.html" } }, /^error .*"absent\.html" for head, and there is no such file/],
  [{ social: { forum: "me" } }, /^warning .*"forum".*give the whole URL/],
])("the configuration %j is reported", async (keys, fault) => {
  expect(faults(await build({}, keys))).toContainEqual(expect.stringMatching(fault));
});

test("the blog's shell and sidebar can be replaced", async () => {
  const layout = `import { extendLayout } from "@kitchensink/core";
    import blog, { Shell, Sidebar } from "@kitchensink/layout-blog";
    export default extendLayout(blog, { components: [
      Sidebar.replaceWith(({ kind }) => <aside class="site-sidebar">Beside {kind}</aside>),
      Shell.replaceWith((props) => <Shell.Original {...props}><p>Above</p>{props.children}</Shell.Original>),
    ] });`;
  const site = await build({ "post.md": files["post.md"], "own.tsx": layout }, {}, { layout: "./own.tsx" });
  expect(site.text("/post.html")).toMatch(
    /<main[^>]*><p>Above<\/p>.*<\/main><aside class="site-sidebar">Beside article/s,
  );
  expect(site.text("/")).toContain("Beside index");
});

test("an extension's page stands in the docs sidebar, under its group", async () => {
  const plugin = extension(`siteTargets: (_, site) => [{ destination: "/events.html", summary: {},
    productionRule: site.page({ title: "Events", url: "/events.html", flow: [] }) }]`);
  const sidebar = [{ title: "Club", pages: ["post", { title: "Events", url: "/events.html" }] }];
  const own = { layout: "@kitchensink/layout-docs", extensions: ["./local.tsx"] };
  const site = await build({ "post.md": files["post.md"], "local.tsx": plugin }, { sidebar }, own);
  expect(faults(site)).toEqual([]);
  expect(site.text("/events.html")).toContain('<a href="/events.html" aria-current="page">Events</a>');
  expect(part(site.text("/events.html"), /<nav class="docs-breadcrumbs".*?<\/nav>/s)).toContain("<li>Club</li>");
});
