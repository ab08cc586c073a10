import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createSite, extension, pureExtension, scratchFolder, write } from "../../packages/engine/test/site.ts";
import { article, attributes, brokenLinks, build, contentOf, faults, section, withBlog } from "./site.ts";

const local = { extensions: ["./local.tsx"] };

/** An extension that publishes, at `/answer.json`, what an expression over `site` gives at the root. */
const asking = (expression: string, members = "") =>
  extension(`${members} siteTargets: (_, site) => site.isRoot ?
    [{ destination: "/answer.json", productionRule: ks.copy(JSON.stringify(${expression})), summary: {} }] : []`);

async function ask(expression: string, files: Record<string, string>, config = {}, members = "") {
  const site = await build({ ...files, "local.tsx": asking(expression, members) }, config, local);
  expect(faults(site)).toEqual([]);
  return JSON.parse(site.text("/answer.json"));
}

describe("references", () => {
  const files = {
    "posts/Getting_Started.md": "---\ntitle: First steps\n---\n## Set it up\n",
    "posts/b.md": "# B\n\n[by URL](/posts/Getting_Started.html) ![](shot.svg) [self](b.md)",
    "posts/shot.svg": "<svg/>",
    "manual/c.md": "# C\n\n[by source](../posts/Getting_Started.md#set-it-up)",
    "manual/b.md": "# Other B\n\n[in full](https://example.org/posts/Getting_Started.html)",
  };
  const config = { mounts: [{ at: "/m/", source: "manual" }] };
  const at = (source: string) => `site.all.find((each) => each.source === "${source}")`;

  test("a path in a section's data resolves from its article, for any page", async () => {
    const [b, c] = [at("posts/b.md"), at("manual/c.md")];
    const links = [`"shot.svg", ${b}`, `"b.md?x#y", ${c}`, `"#top", ${c}`, '"posts/b.md"', '"https://a.example/b.md"'];
    expect(await ask(`[${links.map((link) => `site.resolve(${link})`)}]`, files, config)).toEqual([
      "/posts/shot.svg",
      "/m/b.html?x#y",
      "/m/c.html#top",
      "/posts/b.html",
      "https://a.example/b.md",
    ]);
  });

  test("a page is found by its file's name or its title, in the same mount first", async () => {
    const references = [
      '{ page: "getting started", heading: "Set it up" }',
      '{ page: "First Steps" }',
      '{ page: "b" }',
      `{ page: "b" }, ${at("manual/c.md")}`,
      '{ page: "absent" }',
    ];
    expect(await ask(`[${references.map((each) => `site.resolve(${each})`)}]`, files, config)).toEqual([
      "/posts/Getting_Started.html#set-it-up",
      "/posts/Getting_Started.html",
      "/posts/b.html",
      "/m/b.html",
      null,
    ]);
  });

  test("backlinks come from every mount and every way of writing a link, and never from the article itself", async () => {
    const sources = ["posts/Getting_Started.md", "posts/shot.svg", "posts/b.md"];
    const expression = `${JSON.stringify(sources)}.map((source) => site.linksTo({ source }).map((from) => from.source).sort())`;
    expect(await ask(expression, files, config)).toEqual([
      ["manual/b.md", "manual/c.md", "posts/b.md"],
      ["posts/b.md"],
      [],
    ]);
  });

  test("a link to /b.note resolves where an extension makes articles of .note files", async () => {
    const note = `fileTypes: [{ name: "note", matches: (path) => path.endsWith(".note"),
      split: (text, context) => ({ sections: context.parseSections("=base:main-content.cmark\\n" + text) }) }]`;
    const text = "[b](/b.note#end) [feed](/feed.json)";
    const site = await build(
      { "local.tsx": extension(note), "b.note": "B", "feed.json": "{}", "a.cmark": article({ text }) },
      { publishURL: "https://example.org/base/" },
      local,
    );
    expect(attributes(contentOf(site.text("/a.html")), "href")).toEqual(["/base/b.html#end", "/base/feed.json"]);
  });

  test("a link to a heading in a summary leads to that article from a listing", async () => {
    const summary = section("base:summary.cmark", "See [setup](#setup).");
    const site = await build({ "a.cmark": article({ text: "## Setup\n\n[again](#setup)" }) + summary });
    expect(site.text("/index.html")).toContain('<a href="/a.html#setup">setup</a>');
    expect(site.text("/a.html")).toContain('<a href="#setup">again</a>');
  });
});

describe("taxonomies", () => {
  const tagged = { "a.cmark": article({ text: "On #rust." }) };
  const layout = (targets: string) => `import * as ks from "@kitchensink/core";
    import * as v from "valibot";
    export default ks.defineLayout({ name: "own", metaSchema: v.object({}), extraSectionTypes: [],
      siteTargets: (prefix, _, site) => [${targets} ...site.articles.map(({ url, title, flow }) =>
        ({ destination: url, productionRule: site.page({ title, url, flow }), summary: {} }))] });`;

  test("a hashtag is no link in a layout that makes no page for it", async () => {
    const site = await build({ ...tagged, "own.tsx": layout("") }, {}, { layout: "./own.tsx" });
    expect(contentOf(site.text("/a.html"))).toBe(
      '<p>On <a><span class="hashtag" data-hashtag="rust">#rust</span></a>.</p>',
    );
  });

  test("a layout with no termPages keeps the links to the hashtag pages that it makes", async () => {
    const own = layout('{ destination: "/hashtags/rust.html", productionRule: ks.copy("Rust"), summary: {} },');
    const site = await build({ ...tagged, "own.tsx": own }, {}, { layout: "./own.tsx" });
    expect(attributes(contentOf(site.text("/a.html")), "href")).toEqual(["/hashtags/rust.html"]);
  });

  test("a hashtag in prose that an extension keeps as a string still leads to its page", async () => {
    const plugin =
      extension(`sectionTypes: [ks.defineSectionType({ key: "aside", body: "cmark", load: ({ html }) => ks.readHtml(html) })],
      articleSlots: ({ ext }) => ({ "article-footer": ext.aside.map((markup) => ks.rawHtml(markup)) })`);
    const site = await build({ "local.tsx": plugin, "a.cmark": section("ext:aside.cmark", "On #rust.") }, {}, local);
    expect(site.text("/a.html")).toContain('On <a href="/hashtags/rust.html">');
  });

  test("a hashtag whose page a site drops is no link", async () => {
    const own = `import { extendLayout } from "@kitchensink/core"; import blog from "@kitchensink/layout-blog";
      export default extendLayout(blog, { dropTargets: ({ summary }) => summary.kind === "hashtag" });`;
    const site = await build({ ...tagged, "own.tsx": own }, {}, { layout: "./own.tsx" });
    expect(attributes(contentOf(site.text("/a.html")), "href")).toEqual([]);
  });

  test("the other spelling of a topic redirects, where the disk can hold both", async () => {
    const probe = scratchFolder();
    write(probe, { a: "" });
    const holdsBoth = !existsSync(join(probe, "A"));
    const site = await build({
      "old.cmark": article({ date: "2020-01-01", topics: ["Haskell"] }),
      "new.cmark": article({ topics: ["haskell"] }),
    });
    const pages = site.urls.filter((url) => /^\/topics\/.*html$/.test(url));
    expect(pages).toEqual(["/topics/Haskell.html", ...(holdsBoth ? ["/topics/haskell.html"] : [])]);
    if (holdsBoth) expect(site.text("/topics/haskell.html")).toContain('content="0; url=/topics/Haskell.html"');
    expect([faults(site), brokenLinks(site)]).toEqual([[], []]);
  });

  test("a site and an extension each declare more", async () => {
    const files = {
      "a.md": "---\ndate: 2026-01-01\nseries: Tour\n---\n",
      "b.md": "---\ndate: 2026-02-01\nseries: [tour, 2026]\n---\n",
    };
    const years = 'taxonomies: [{ name: "months", termsOf: ({ date }) => [date.day.slice(0, 7)] }],';
    const terms = "site.taxonomies[name].terms.map((term) => [term.name, ...term.articles.map(({ path }) => path)])";
    expect(
      await ask(`["series", "months"].map((name) => ${terms})`, files, { taxonomies: { series: {} } }, years),
    ).toEqual([
      [
        ["2026", "b.md"],
        ["Tour", "b.md", "a.md"],
      ],
      [
        ["2026-01", "a.md"],
        ["2026-02", "b.md"],
      ],
    ]);
  });
});

describe("data files", () => {
  test("those of data/ and _data/ are read by name, whatever their format", async () => {
    const files = { "data/a.json": "[1]", "_data/people/b.yml": "- name: B", "data/c.csv": "x;y\n1;2\n" };
    const expression =
      '[site.data.names(), ...["a", "people/b", "c", "absent", "../local"].map((name) => site.data.read(name))]';
    expect(await ask(expression, files)).toEqual([
      ["a", "c", "people/b"],
      [1],
      [{ name: "B" }],
      [{ x: "1", y: "2" }],
      null,
      null,
    ]);
  });

  test.each([
    ["_data/t.yaml", "- n: one\n- n: [two]\n", /^error _data\/t\.yaml:2:6 "\[1\]\.n"/],
    ["_data/t.json", '[\n{ "n": "one" },\n]', /^error _data\/t\.json:2:15 /],
    ["_data/t.csv", "m\none\n", /^error _data\/t\.csv:2:1 the field "\[0\]\.n" is missing/],
  ])("a fault in %s is an error at its own line", async (file, text, expected) => {
    const plugin = `import * as valibot from "valibot";\n${asking('site.data.read("t", valibot.array(valibot.object({ n: valibot.string() })))')}`;
    expect(faults(await build({ [file]: text, "local.tsx": plugin }, {}, local))).toEqual([
      expect.stringMatching(expected),
    ]);
  });

  test("two files with one name are an error that names both", async () => {
    const site = await build(
      { "data/t.json": "1", "_data/t.yaml": "2", "local.tsx": asking('site.data.read("t")') },
      {},
      local,
    );
    expect(faults(site)).toEqual([expect.stringContaining("both data/t.json and _data/t.yaml")]);
  });

  test("an article depends only on the data file that it reads", async () => {
    const type = `sectionTypes: [ks.defineSectionType({ key: "show", body: "text", kept: false,
      render: async (name, context) => <b>{(await context.data()).read(name.trim()) + " " + Math.random()}</b> })]`;
    const files = {
      "local.tsx": extension(type),
      "a.cmark": section("ext:show.txt", "a"),
      "b.cmark": section("ext:show.txt", "b"),
      "_data/a.yaml": "one",
      "_data/b.yaml": "two",
    };
    await withBlog(
      files,
      async (site) => {
        const before = await site.build();
        site.edit({ "_data/a.yaml": "three" });
        const after = await site.build();
        expect(after.text("/a.html")).toContain("<b>three ");
        expect(after.text("/b.html")).toBe(before.text("/b.html"));
      },
      {},
      local,
    );
  });
});

describe("recorded planning", () => {
  test.each([
    ["site.readFile", "site.readFile(file)", ""],
    ["node:fs", "readFileSync(file)", 'import { readFileSync } from "node:fs";'],
  ])(
    "a pure plugin reads a stylesheet outside the source folder with %s, and the new bytes are published",
    async (_, read, imports) => {
      const plugin = pureExtension(
        `siteTargets: (_, site) => [{ destination: "/own.css", productionRule: ks.copy(String(${read})), summary: {} }]`,
        `${imports}\nconst file = new URL("../own.css", import.meta.url);`,
      );
      const site = createSite({ "local.tsx": plugin, "../own.css": "a{}" }, local);
      await site.build();
      await site.build();
      site.edit({ "../own.css": "b{}" });
      await site.build();
      expect(site.output()["own.css"]).toBe("b{}");
    },
  );

  test("a derived value is computed once for a plan", async () => {
    expect(await ask('[1, 2].map((n) => site.derive("key", () => n))', {})).toEqual([1, 1]);
  });
});
