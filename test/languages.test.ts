import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { attributes, brokenLinks, build, contentOf, faults, withBlog, xmlTexts } from "./ordinary-inputs/site.ts";
import { workspaceRoot } from "./support/requirements.ts";

type Site = Awaited<ReturnType<typeof build>>;

const docs = { layout: "@kitchensink/layout-docs" };
const page = (title: string, text = "Text.", more = "") =>
  `---\ntitle: ${title}\ndate: 2026-03-01\n${more}---\n${text}\n`;

/** The links of a page's switcher, by the word that names it. */
function switcher(html: string, name: string) {
  const menu = new RegExp(`<summary aria-label="${name}: .*?</details>`, "s").exec(html)?.[0] ?? "";
  return [...menu.matchAll(/<a href="([^"]*)"[^>]*>([^<]*)/g)].map(([, href, label]) => `${label} ${href}`);
}

const linkTags = (html: string, rel: string) => html.match(new RegExp(`<link rel="${rel}" href[^>]*>`, "g")) ?? [];

describe("a blog in three languages", () => {
  let site: Site;
  beforeAll(async () => {
    const files = {
      "bread.md": page("Bread", "[Soup](soup.md) ![](loaf.svg)", "tags: [food]\n"),
      "bread.fr.md": page("Pain", "[Soupe](soup.md) [Thé](tea.md) ![](loaf.svg)", "tags: [cuisine]\n"),
      "soup.md": page("Soup"),
      "fr/soup.md": page("Soupe", "[In English](../soup.md)"),
      "tea.md": page("Tea", "Text.", "translationKey: tea\n"),
      "ar/shay.md": page("شاي", "![](../loaf.svg) ![](../loaf.svg)", "translationKey: tea\n"),
      "loaf.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    };
    site = await build(files, { languages: { en: {}, fr: { title: "Carnet" }, ar: { label: "عربي" } } });
  });

  test("it builds with no fault and no broken link", () => {
    expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  });

  test("each language has its own home page, feed and topics", () => {
    expect(xmlTexts(site.text("/atom.xml"), "title")).toEqual(["Site", "Bread", "Soup", "Tea"]);
    expect(xmlTexts(site.text("/fr/atom.xml"), "title")).toEqual(["Carnet", "Pain", "Soupe"]);
    expect(site.text("/fr/")).toContain("Tous les articles");
    expect(site.text("/fr/")).not.toContain("Bread");
    expect(site.text("/fr/bread.html")).toContain('<a class="site-title" href="/fr/">');
    expect(site.urls.filter((url) => /topics\/.*html/.test(url))).toEqual([
      "/fr/topics/cuisine.html",
      "/topics/food.html",
    ]);
    expect(site.text("/ar/")).toContain('<html lang="ar" dir="rtl">');
  });

  test("a link stays in its language where it can, and leaves it when asked to", () => {
    expect(attributes(contentOf(site.text("/fr/bread.html")), "href")).toEqual(["/fr/soup.html", "/tea.html"]);
    expect(attributes(contentOf(site.text("/fr/soup.html")), "href")).toEqual(["/soup.html"]);
  });

  test("the switcher keeps the page, by its path or its key, and otherwise leads home", () => {
    expect(switcher(site.text("/fr/bread.html"), "Langue")).toEqual([
      "English /bread.html",
      "Français /fr/bread.html",
      "عربي /ar/",
    ]);
    expect(switcher(site.text("/tea.html"), "Language")).toEqual([
      "English /tea.html",
      "Français /fr/",
      "عربي /ar/shay.html",
    ]);
  });

  test("translations name each other, and themselves, with hreflang", () => {
    const alternates = site.text("/fr/bread.html").match(/<link rel="alternate" hreflang[^>]*>/g);
    expect(alternates).toEqual([
      '<link rel="alternate" hreflang="fr" href="https://example.org/fr/bread.html"/>',
      '<link rel="alternate" hreflang="en" href="https://example.org/bread.html"/>',
      '<link rel="alternate" hreflang="x-default" href="https://example.org/bread.html"/>',
    ]);
  });

  test("a count takes the plural form of its language", () => {
    expect(site.text("/ar/")).toContain("صورتان");
  });
});

describe("a manual in two languages and two versions", () => {
  const files = {
    "index.md": page("Start", "[Install](guide/install.md)"),
    "guide/install.md": `${page("Install", "[Start](../index.md)", "aliases: [/setup.html]\n")}\n=base:dataset.csv sizes\nn\n1\n`,
    "guide/new.md": page("New"),
    "fr/index.md": page("Début", "[Installer](guide/install.md)"),
    "versions/1.0/index.md": page("Start"),
    "versions/1.0/guide/install.md": page("Install"),
    "versions/1.0/guide/gone.md": page("Gone"),
  };
  const config = {
    version: "2.0",
    languages: { en: {}, fr: {} },
    mounts: [{ at: "/1.0/", source: "versions/1.0", versionOf: "/" }],
  };
  let site: Site;
  beforeAll(async () => {
    site = await build(files, config, docs);
  });

  test("it builds with no fault and no broken link", () => {
    expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  });

  test("an untranslated page shows the default language under a notice, and its links stay in the reader's", () => {
    const html = site.text("/fr/guide/install.html");
    expect(html).toContain('<html lang="fr"');
    expect(html).toMatch(/<article [^>]*lang="en"/);
    expect(html).toContain("Cette page n’est pas encore disponible");
    expect(attributes(contentOf(html), "href")).toEqual([expect.stringMatching(/^\/fr\/(?:index\.html)?$/)]);
    expect(attributes(contentOf(site.text("/fr/")), "href")).toEqual(["/fr/guide/install.html"]);
    expect(linkTags(html, "canonical")).toEqual([
      '<link rel="canonical" href="https://example.org/guide/install.html"/>',
    ]);
    expect(site.text("/fr/")).not.toContain("edition-notice");
  });

  test("each language has a sidebar of its own pages", () => {
    const sidebar = /<nav id="docs-sidebar".*?<\/nav>/s.exec(site.text("/fr/"))?.[0] ?? "";
    expect(attributes(sidebar, "href").filter((href) => !href.startsWith("/fr/"))).toEqual([]);
    expect(attributes(sidebar, "href")).toContain("/fr/guide/new.html");
  });

  test("the version switcher keeps the page and the language", () => {
    expect(switcher(site.text("/fr/1.0/guide/install.html"), "Version")).toEqual([
      "2.0 /fr/guide/install.html",
      "1.0 /fr/1.0/guide/install.html",
    ]);
    expect(switcher(site.text("/guide/new.html"), "Version")).toEqual(["2.0 /guide/new.html", "1.0 /1.0/"]);
  });

  test("an older page has a notice, and the current one is canonical where there is one", () => {
    const [kept, gone] = ["install", "gone"].map((name) => site.text(`/1.0/guide/${name}.html`));
    expect(kept).toMatch(/about version 1\.0, which is not the latest\. <a href="\/guide\/install\.html">/);
    expect(linkTags(kept, "canonical")[0]).toContain('"https://example.org/guide/install.html"');
    expect(linkTags(gone, "canonical")[0]).toContain('"https://example.org/1.0/guide/gone.html"');
    expect(
      site
        .text("/sitemap.txt")
        .match(/.*(?:install|gone).*/g)
        ?.sort(),
    ).toEqual(["https://example.org/1.0/guide/gone.html", "https://example.org/guide/install.html"]);
  });

  test("search stays within the language and the version that are being read", () => {
    const scopeOf = (url: string) => /name="ks:search-mounts" content="([^"]*)"/.exec(site.text(url))?.[1];
    expect(["/", "/fr/", "/1.0/", "/fr/1.0/"].map(scopeOf)).toEqual(["/", "/fr/", "/1.0/", "/fr/1.0/"]);
  });

  test("check lists what a language lacks, and a new translation takes its page over", async () => {
    await withBlog(
      files,
      async (live) => {
        const { diagnostics } = await live.build({ strict: true });
        expect(diagnostics.map(({ message }) => message)).toContain(
          "/fr/ has no translation of 2 of 3 articles: guide/install.md, guide/new.md",
        );
        live.edit({ "guide/new.fr.md": page("Nouveau") });
        const [cached, clean] = [
          await live.build(),
          await build({ ...files, "guide/new.fr.md": page("Nouveau") }, config, docs),
        ];
        expect(cached.text("/fr/guide/new.html")).not.toContain("edition-notice");
        const pagesOf = (built: Site) =>
          built.urls.filter((url) => url.endsWith(".html")).map((url) => [url, built.text(url)]);
        expect(pagesOf(cached)).toEqual(pagesOf(clean));
      },
      config,
      docs,
    );
  });
});

test("a prefixed default language is under its code, and the root leads there", async () => {
  const files = { "en/a.md": page("A"), "b.md": page("B"), "fr/a.md": page("Un") };
  const site = await build(files, { languages: { en: { prefixed: true }, fr: {} } });
  expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  expect(site.urls.filter((url) => /\/[ab]\.html$/.test(url))).toEqual(["/en/a.html", "/en/b.html", "/fr/a.html"]);
  expect(site.text("/")).toContain('content="0; url=/en/"');
  expect(switcher(site.text("/fr/a.html"), "Langue")).toEqual(["English /en/a.html", "Français /fr/a.html"]);
});

test("the files of a bundle whose only article is a draft in another language are withheld", async () => {
  const files = { "plan/index.fr.md": page("Plan", "Text.", "draft: true\n"), "plan/secret.svg": "<svg/>" };
  const site = await build(files, { languages: { en: {}, fr: {} } });
  expect(site.urls.filter((url) => url.includes("secret"))).toEqual([]);
});

test("an edit link leads to the translation's own file", async () => {
  const files = { "a.md": page("A"), "b.md": page("B"), "fr/a.md": page("Un"), "b.de.md": page("Zwei") };
  const site = await build(files, { languages: { en: {}, fr: {}, de: {} }, editUrl: "https://example.net/edit" }, docs);
  const edited = (url: string) => /example\.net\/edit\/([^"]*)/.exec(site.text(url))?.[1];
  expect(["/fr/a.html", "/de/b.html", "/fr/b.html"].map(edited)).toEqual(["fr/a.md", "b.de.md", "b.md"]);
});

test.each([
  [{ languages: { en: {}, "not a tag": {} } }, /^error .* this is not a language tag/],
  [{ languages: { en: {}, fr: { titel: "T" } } }, /^warning .*unknown key "titel" \(did you mean "title"/],
  [{ languages: { en: {}, fr: { title: 1 } } }, /^error .*"title"/],
  [
    { languages: { en: {}, fr: {} }, mounts: [{ at: "/fr/", source: "fr" }] },
    /both a mount and a language are at \/fr\//,
  ],
  [{ mounts: [{ at: "/1/", source: "fr", versionOf: "/manual/" }] }, /no mount before this one .* \(use one of \/\)/],
])("the configuration %j is reported once", async (config, fault) => {
  expect(faults(await build({ "fr/a.md": page("Un") }, config))).toEqual([expect.stringMatching(fault)]);
});

test("the theme and the search box speak the same languages", () => {
  const ofTheme = readdirSync(join(workspaceRoot, "packages/layout-kit/assets/words")).map(
    (name) => name.split(".")[0],
  );
  const ofSearch = JSON.parse(readFileSync(join(workspaceRoot, "packages/ext-search/assets/words.json"), "utf8"));
  expect(ofTheme.sort()).toEqual(Object.keys(ofSearch).sort());
});
