import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

test("finds broken links, anchors and images at their source lines, across mounts, and writes nothing", async () => {
  const body = [
    "[fine](guide/m.cmark#usage) [fine](/manual/m.html) [fine](#here) [fine](https://example.net/x) ![fine](p.png)",
    "[gone](/gone.html) and [case](/A.html)",
    "[anchor](guide/m.cmark#usag)",
    "![gone](absent.png)",
    '![](p.png) <img src="p.png" alt="">',
    '<img src="/images/q.png">',
    "[draft](d.cmark) [own site](https://example.org/blog/nope/)",
    "# Here",
  ].join("\n");
  const files = {
    "a.cmark": article("A", body),
    "d.cmark": article("D", "", { publicationStatus: "Draft" }),
    "guide/m.cmark": article("M", "## Usage"),
    "p.png": "",
    "q.png": "",
  };
  const site = createSite(files, {
    publishURL: "https://example.org/blog/",
    mounts: [{ at: "/manual/", source: "guide" }],
  });
  const { ok, messages, diagnostics } = await site.check();
  expect(ok).toBe(false);
  expect(messages[0]).toMatch(/drafts.* are hidden/);
  expect(messages.slice(1).map((message) => /^\S+ the \w+/.exec(message)?.[0])).toEqual([
    "a.cmark:7:8 the link",
    "a.cmark:7:31 the link",
    "a.cmark:8:23 the link",
    "a.cmark:9:9 the image",
    "a.cmark:10:5 the image",
    "a.cmark:12:9 the link",
    "a.cmark:12:29 the link",
  ]);
  expect(messages[5]).toMatch(/no alt text \(the first of 2 times in 1 file\)$/);
  expect(diagnostics[5].others).toMatchObject([{ line: 11, column: 11 }]);
  expect(diagnostics.slice(2, 4).map(({ hint }) => hint)).toEqual(["did you mean /a.html?", 'did you mean "#usage"?']);
  expect([site.outDir, site.cacheDir].filter(existsSync)).toEqual([]);
});

test("finds URLs in srcset and style, and none in code or comments", async () => {
  const body =
    '<img alt="a" src="p.png" srcset="/gone-2x.png 2x"> <p style="background: url(/gone.jpg)">x</p>\n\n`<a href="/code">` <!-- <a href="/old"> -->';
  const { messages } = await createSite({ "a.cmark": article("A", body), "p.png": "" }).check();
  expect(messages.map((message) => /"(.*?)"/.exec(message)?.[1])).toEqual(["/gone-2x.png", "/gone.jpg"]);
});

test("reports once what every page repeats, and adds what extensions find", async () => {
  const local = extension(`slots: () => ({ head: [ks.rawHtml('<script src="/gone.js"></script>')] }),
    check: (site) => [{ severity: "warning", message: "too short", location: { file: site.articles[1].source, line: 6 } }]`);
  const site = createSite(
    { "a.cmark": article("A"), "b.cmark": article("B"), "local.js": local },
    { extensions: ["./local.js"] },
  );
  expect((await site.check()).messages).toEqual([
    expect.stringMatching(/"\/gone.js" .* on the page \/a.html/),
    "b.cmark:6 too short",
  ]);
});

test("opens no connection, for a link or for a Dhall import", async () => {
  let connections = 0;
  const server = createServer((_request, response) => response.end('"Fetched."')).on("connection", () => connections++);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/a`;
  const imports = `=base:main-content.dhall\n{ format = "cmark", contents = ${address} }\n`;
  const site = createSite({ "a.cmark": article("A", `[x](${address})`) }, { extensions: ["@kitchensink/ext-dhall"] });
  expect((await site.check()).ok).toBe(true);
  site.edit({ "b.cmark": imports });
  expect((await site.check()).messages).toEqual([expect.stringMatching(/^b.cmark:2:.*offline/)]);
  expect(connections).toBe(0);
  expect((await site.build()).ok).toBe(true);
  expect(connections).toBe(1);
});

test("--strict fails on a broken link and writes nothing, where a plain build passes", async () => {
  const site = createSite({ "a.cmark": article("A", "[x](/gone.html)") });
  expect((await site.build({ strict: true })).ok).toBe(false);
  expect(site.output()).toEqual({});
  expect((await site.build()).ok).toBe(true);
});
