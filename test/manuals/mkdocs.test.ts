import { describe, expect, it } from "vitest";
import { buildManual } from "./manual.ts";

const CONFIG = `INHERIT: base.yml
site_name: !ENV [NAME, "Kilns"]
site_url: https://example.org/kilns/
repo_url: https://github.com/example/kilns
copyright: By the potters
exclude_docs: |
  /private/ # not for readers
draft_docs: soon.md
plugins:
  - blog
  - meta
  - rss
  - macros
  - redirects:
      redirect_maps:
        old.md: guide/fire.md#heat
nav:
  - Home: index.md
  - Guide:
      - guide/README.md
      - Firing: guide/fire.md
      - guide/no_title.md
  - Blog:
      - blog/index.md
  - Shop: https://example.org/shop
`;
const BASE = `markdown_extensions:
  - extra
  - admonition
  - wikilinks
  - pymdownx.keys
  - pymdownx.mark
  - pymdownx.tilde
  - pymdownx.caret
  - pymdownx.arithmatex
  - pymdownx.blocks.admonition
  - pymdownx.tabbed
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
  - pymdownx.snippets:
      auto_append: [parts/links.md]
`;
const FIRE = `# Fire

## Heat
## Heat
## Été & C++ 1.2
## Own { #mine data-search-exclude }

Press ++ctrl+alt+del++, ==now==, for H~2~O and x^2^[^1], but not \`==this==\` or $a^b+c^d$. :material-check: :material-fire:
[Home](../index.md){ .big target=_blank } and [the shop]
[shop], or [shop][^1] :man_raising_hand: {{ price }}

A paragraph
{: .lead }

<figure markdown>
    *Inside*
</figure>

!!! note "Mind"

    === "Gas"

        ~~~ py
        --8<-- "parts/burn.py:hot"
        ;--8<-- "shown"
        ~~~

/// tip | Slashes
Inner
///

--8<-- "../outside.txt"

<div class="grid cards" markdown>

-   **Clay**

    [Buy](../index.md){ .md-button .md-button--primary }

- Glaze

</div>

[^1]: A note.
`;

// The URLs and anchors are those of MkDocs 1.6 with Material 9.7.
const site = await buildManual({
  "mkdocs.yml": CONFIG,
  "base.yml": BASE,
  "parts/links.md": "[shop]: https://example.org/shop",
  "parts/burn.py": "import a\n# --8<-- [start:hot]\nburn()\n# --8<-- [end:hot]\n",
  "docs/index.md": "# Welcome",
  "docs/README.md": "# Hidden by the index",
  "docs/guide/README.md": "# The guide",
  "docs/guide/fire.md": FIRE,
  "docs/guide/no_title.md": "---\nslug: other\n---\n## First",
  "docs/_unlisted/page.md": "# Unlisted",
  "docs/schema.yml": "a: 1",
  "docs/private/plan.md": "# Plan",
  "docs/templates/a.html": "<p>",
  "docs/soon.md": "# Soon",
  "docs/blog/index.md": "# News",
  "docs/blog/posts/a.md":
    "---\ndate: { created: 2026-03-01 }\ncategories: [Big Pots]\n---\n# Kiln 2.0: lit\n\n![a](a/pot.svg)",
  "docs/blog/posts/a/pot.svg": "<svg/>",
  "docs/blog/posts/ideas/.meta.yml": "draft: true",
  "docs/blog/posts/ideas/b.md": "---\ndate: 2026-03-02\n---\n# Idea",
});
const fire = site.main("/guide/fire/");

describe("a site of MkDocs", () => {
  it("has the sidebar and the frame of its configuration", () => {
    expect(site.sidebar("/")).toBe("Home, Guide, Overview, Firing, No title, Blog, Overview, Kiln 2.0: lit, Shop");
    expect(site.page("/guide/")).toMatch(/Kilns.*kilns\/edit\/master\/docs\/guide\/README\.md.*By the potters/s);
  });

  it("keeps its URLs, its redirects and those of release 1.0", () => {
    const kept = ["guide/no_title/", "_unlisted/page/", "blog/archive/2026/", "blog/category/big-pots/"];
    expect(site.urls).toEqual(expect.arrayContaining([...kept.map((url) => `/${url}index.html`), "/schema.yml"]));
    expect(site.main("/blog/2026/03/01/kiln-20-lit/")).toContain('src="/kilns/blog/a/pot.svg"');
    expect(site.page("/feed_rss_created.xml")).toContain("https://example.org/kilns/blog/2026/03/01/kiln-20-lit/");
    expect(["/old/", "/docs/guide/other.html"].map(site.redirect)).toEqual([
      "/kilns/guide/fire/#heat",
      "/kilns/guide/no_title/",
    ]);
  });

  it("keeps its anchors", () => {
    for (const id of ["heat", "heat_1", "ete-c-12", "mine", "__tabbed_1_1"])
      expect(fire).toMatch(new RegExp(`id="?${id}[">]`));
  });

  it("hides what MkDocs hides", () => {
    expect(site.urls.filter((url) => /private|templates|soon|idea|parts|^\/(?:docs\/)?README/.test(url))).toEqual([]);
  });

  it.each([
    ["keys", "<kbd>Ctrl</kbd>+<kbd>Alt</kbd>+<kbd>Del</kbd>"],
    ["marks, outside code", "<mark>now</mark>, for H<sub>2</sub>O and x<sup>2</sup>"],
    ["code", "<code>==this==</code>"],
    ["icons", "✓ <span data-icon=material-fire></span>"],
    ["emoji by Unicode's names", "🙋‍♂️"],
    ["attributes of a link", '<a href="/kilns/" class="big" target="_blank">Home</a>'],
    ["attributes of a block", '<p class="lead">A paragraph</p>'],
    ["a label on the next line", '<a href="https://example.org/shop">the shop</a>'],
    ["a link before a note", '<a href="https://example.org/shop">shop</a><sup'],
    ["Markdown in HTML", "<figure>\n<p><em>Inside</em></p>"],
    ["a grid of cards", '<div class="ks-card-grid"><div class="ks-card"><p><strong>Clay</strong></p>'],
    ["buttons", '<a class="ks-button ks-button-primary" href="/kilns/">Buy</a>'],
    ["blocks of slashes", '<p class="callout-title">Slashes</p><p>Inner</p>'],
  ])("translates %s", (_, html) => {
    expect(fire).toContain(html);
  });

  it("includes a snippet's section, inside a tab inside an admonition", () => {
    expect(fire).toMatch(/callout-note.*Mind.*ks-tab.*Gas.*<pre/s);
    expect(site.code("/guide/fire/")).toEqual(['burn()\n--8<-- "shown"']);
  });

  it("has the languages of the plugin i18n", async () => {
    const french = "{ locale: fr, nav_translations: { Start: Début } }";
    const translated = await buildManual({
      "mkdocs.yml": `nav: [Start: a.md]\nplugins:\n- i18n:\n    languages: [${french}, { locale: en, default: true }]`,
      "docs/a.md": "# A",
      "docs/a.fr.md": "# Un",
    });
    expect(translated.faults).toEqual([]);
    expect(["/a/", "/fr/a/"].map(translated.sidebar)).toEqual(["Start", "Début"]);
    expect(translated.redirect("/docs/a.fr.html")).toBe("/fr/a/");
  });

  it("warns of the blog's settings that lose URLs", async () => {
    const { faults } = await buildManual({
      "mkdocs.yml": "plugins:\n- blog:\n    authors_profiles: true\n    post_url_date_format: yyyy/MMMM",
      "docs/index.md": "# A",
    });
    expect(faults).toEqual([expect.stringMatching(/^mkdocs\.yml:3 .*\(2\): authors_profiles, post_url_date_format$/)]);
  });

  it("names what it does not carry over", () => {
    expect(site.faults).toEqual([
      "docs/guide/fire.md:8 Material's icons are not drawn",
      "docs/guide/fire.md:10 the plugin macros is not run, so what it would write is missing",
      'docs/guide/fire.md:32 there is no snippet "../outside.txt"',
      "mkdocs.yml: these extensions of Markdown are not carried over, so their syntax shows as text (1): wikilinks",
      "mkdocs.yml:13 MkDocs's plugins and hooks are not run (1): macros",
    ]);
  });
});
