import { gunzipSync } from "node:zlib";
import search from "@kitchensink/ext-search";
import docs from "@kitchensink/layout-docs";
import { buildSite, withSite } from "@kitchensink/testing";
import { describe, expect, it } from "vitest";
import { searchableHtml } from "../src/pagefind/pagefind-index.ts";

const article = (title: string, content: string) =>
  `=base:preamble.json\n${JSON.stringify({ title })}\n\n=base:main-content.cmark\n${content}\n`;
const spec = {
  config: { search: "pagefind" },
  layout: docs,
  extensions: [search],
  files: { "a.cmark": article("A", "A [wombat](https://a.test/).") },
};
const inIndex = (url: string) => url.startsWith("/pagefind/");

/** What Pagefind keeps of each page: gzipped JSON after a signature. */
function indexedPages(site) {
  const fragments = site.urls.filter((url) => url.endsWith(".pf_fragment"));
  return fragments.map((url) =>
    JSON.parse(
      gunzipSync(site.bytes(url))
        .toString()
        .replace(/^[^{]*/, ""),
    ),
  );
}

describe("Pagefind's index", () => {
  it("holds each article's text and exact title, and no scraps, listing or 404 page", async () => {
    const title = 'Tom & "Jerry" <b></script>';
    const files = { "a.cmark": `${article(title, "A wombat.")}\n=base:taken-off.cmark\nsecret\n` };
    const pages = indexedPages(await buildSite({ ...spec, files }));
    expect(pages).toMatchObject([{ url: "/a.html", meta: { title }, content: expect.stringContaining("A wombat.") }]);
    expect(pages[0].content).not.toMatch(/secret|Menu/);
  });

  it("is built again when text changes, and not when only markup does", async () => {
    let runs = 0;
    const [step] = search.finishSteps;
    const run = (pages) => {
      runs++;
      return step.run(pages);
    };
    await withSite({ ...spec, extensions: [{ ...search, finishSteps: [{ ...step, run }] }] }, async (site) => {
      await site.build();
      site.edit({ "a.cmark": article("A", "A [*wombat*](https://b.test/).") });
      const restyled = await site.build();
      expect([runs, restyled.rebuilt.includes("/a.html"), indexedPages(restyled).length]).toEqual([1, true, 1]);
      site.edit({ "a.cmark": article("A", "A numbat.") });
      expect(indexedPages(await site.build())).toMatchObject([{ content: expect.stringContaining("numbat") }]);
      expect(runs).toBe(2);
    });
  });

  it("is the same bytes at every build", async () => {
    const files = Object.fromEntries(
      Array.from({ length: 20 }, (_, n) => [`${n}.cmark`, article(`T${n}`, `w${n} all`)]),
    );
    const contents = (site) =>
      site.urls.filter(inIndex).map((url) => [url, Buffer.from(site.bytes(url)).toString("hex")]);
    const first = contents(await buildSite({ ...spec, files }));
    expect(first.length).toBeGreaterThan(20);
    expect(contents(await buildSite({ ...spec, files }))).toEqual(first);
  });

  it("takes the place of ours", async () => {
    const site = await buildSite(spec);
    expect(site.text("/a.html")).toContain('data-search-index="/pagefind/"');
    expect(site.urls.filter((url) => url.startsWith("/ks-search/"))).toEqual([]);
  });

  it.each([
    ["a script of the site's", true, { "find.js": 'import("/pagefind/pagefind.js");' }],
    ["a script in a page", true, { "b.cmark": article("B", '<script>import("/pagefind/pagefind.js")</script>') }],
    ["prose", false, { "b.cmark": article("B", "It was in `/pagefind/`, by [them](https://a.test/pagefind/).") }],
  ])("where %s names it, is built by default: %s", async (_, isBuilt, files) => {
    const extensions = [search, "@kitchensink/layout-kit/assets"];
    const site = await buildSite({ ...spec, config: {}, extensions, files: { ...spec.files, ...files } });
    expect(site.urls.includes("/pagefind/pagefind.js")).toBe(isBuilt);
    expect(site.urls).toContain("/ks-search/index.json");
  });
});

describe("searchable text", () => {
  const bodyOf = (html: string) => /<body>(.*)<\/body>/.exec(searchableHtml(html, undefined) ?? "")?.[1];

  it.each([
    ["<p>out</p>", undefined],
    ["out<div data-pagefind-body><div>in</div>too</div>out", "<p>in</p><p>too</p>"],
    ["<p data-pagefind-body>one</p>out<p data-pagefind-body>two</p>", "<p>one</p><p>two</p>"],
    ["<main data-pagefind-body><nav>no</nav><p data-pagefind-ignore>no</p>yes<script>no</script></main>", "<p>yes</p>"],
    [
      '<main data-pagefind-body><h2 id="a" class="b"><em>A</em></h2>x &lt; y</main>',
      '<h2 id="a">A</h2><p>x &lt; y</p>',
    ],
    [
      '<!-- <p data-pagefind-body>no</p> --><script>"<p data-pagefind-body>no"</script><p>data-pagefind-body</p>',
      undefined,
    ],
    ['<DIV title="a > b" data-pagefind-body>one<br>t<b>w</b>o\n  three</DIV>out', "<p>one</p><p>two three</p>"],
    [
      '<div data-pagefind-body><div data-pagefind-ignore><script>"</div>"</script><div>no</div>no</div>yes</div>',
      "<p>yes</p>",
    ],
    ['<span data-pagefind-body><span class="a">in</span> <a href="/">too</a></span>out', "<p>in too</p>"],
    ["<table data-pagefind-body><tr><td>a</td><td>b</td></tr></table>", "<p>a b</p>"],
    ["<p data-pagefind-body>1 < 2, cut <a href=", "<p>1 &lt; 2, cut</p>"],
  ])("of %s", (html, expected) => expect(bodyOf(html)).toBe(expected));
});
