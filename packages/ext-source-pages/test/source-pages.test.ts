import { htmlToText } from "@kitchensink/core";
import sourcePages from "@kitchensink/ext-source-pages";
import { buildSite, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const CODE = 'def tag():\n    """Two\n    lines."""\n    return "</pre><script>"\n';

const linesOf = (page: string) =>
  [...page.matchAll(/<span class="source-line" id="L\d+">(.*?)<\/span>(?:\n|<\/code>)/g)].map(([, line]) =>
    htmlToText(line),
  );

test("shows a file highlighted, line by line, and publishes it untouched", async () => {
  const saved = CODE.replaceAll("\n", "\r\n");
  const site = await buildSite({ extensions: [sourcePages()], files: { "code/Tag.PY": saved } });
  const page = site.text("/code/Tag.PY.html");
  expect(page).toContain('<span class="kw">def</span>');
  expect(linesOf(page)).toEqual(["def tag():", '"""Two', 'lines."""', 'return "</pre><script>"']);
  expect(site.text("/code/Tag.PY")).toBe(saved);
});

test("is where a link to the file leads, under a base path too", () => {
  const files = { "my tag.py": CODE, "a.cmark": "=base:main-content.cmark\n[code](<my tag.py#L4>)" };
  return withSite({ extensions: [sourcePages()], files, config: { basePath: "/blog" } }, async (site) => {
    expect((await site.build()).text("/a.html")).toContain('href="/blog/my%20tag.py.html#L4"');
    expect((await site.check()).diagnostics).toEqual([]);
    site.edit({ "my tag.py": "pass\n" });
    expect(linesOf((await site.build()).text("/my%20tag.py.html"))).toEqual(["pass"]);
  });
});

test("takes the site's own list of extensions", async () => {
  const files = { "a.py": CODE, "b.unheard": "a < b\n\nc", Makefile: "all:\n", "empty.unheard": "" };
  const site = await buildSite({ extensions: [sourcePages({ extensions: [".unheard", "Makefile"] })], files });
  expect(site.urls.filter((url) => url.endsWith(".html"))).toEqual([
    "/Makefile.html",
    "/b.unheard.html",
    "/empty.unheard.html",
  ]);
  expect(linesOf(site.text("/b.unheard.html"))).toEqual(["a < b", "", "c"]);
});

test("shows no plugin of the site's own", async () => {
  const files = { "local/badge.ts": 'export default { name: "badge", apiVersion: 1 };' };
  expect(await buildSite({ extensions: [sourcePages(), "./local/badge.ts"], files })).toMatchObject({
    ok: true,
    urls: [],
  });
});
