import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import dhall from "@kitchensink/ext-dhall";
import { buildSite, withSite } from "@kitchensink/testing";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";

const extensions = ["@kitchensink/layout-kit/assets", dhall];
const showing = (expression: string) => `=base:main-content.dhall\n{ format = "cmark"\n, contents = ${expression}\n}\n`;
const shown = (site, url = "/a.html") => /<p>(.*)<\/p>/.exec(site.text(url))?.[1];

afterEach(() => vi.unstubAllEnvs());

/** A server on loopback, which answers every path with `state.text`. */
async function remote() {
  const state = { text: "first", requests: 0, url: "" };
  const server = createServer((_request, response) => {
    state.requests++;
    response.setHeader("connection", "close").end(JSON.stringify(state.text));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  state.url = `http://127.0.0.1:${server.address().port}/`;
  return state;
}

test("looks in dhallRoot, then in the article's folder", async () => {
  const files = {
    "posts/a.cmark": showing('./both.dhall ++ " " ++ ./near.dhall'),
    "both.dhall": '"root"',
    "posts/both.dhall": '"hidden"',
    "posts/near.dhall": '"near"',
  };
  expect(shown(await buildSite({ extensions, files }), "/posts/a.html")).toBe("root near");
});

test("follows an import of an import, its variable and its absent file, for every article", () => {
  const files = {
    "a.cmark": showing("./outer.dhall"),
    "b.cmark": showing("./outer.dhall"),
    "c.cmark": showing('"apart"'),
    "outer.dhall": "./inner.dhall",
    "inner.dhall": './later.dhall ? env:KS_TEST_WORD as Text ? "one"',
  };
  return withSite({ extensions, files }, async (site) => {
    const both = async () => {
      const built = await site.build();
      return [shown(built), shown(built, "/b.html")];
    };
    expect(await both()).toEqual(["one", "one"]);
    site.edit({ "inner.dhall": files["inner.dhall"].replace("one", "two") });
    expect(await both()).toEqual(["two", "two"]);
    vi.stubEnv("KS_TEST_WORD", "three");
    expect(await both()).toEqual(["three", "three"]);
    site.edit({ "later.dhall": '"four"' });
    expect(await both()).toEqual(["four", "four"]);
  });
});

test("follows --var", () =>
  withSite({ extensions, files: { "a.cmark": showing("kitchensink.vars.v") } }, async (site) => {
    expect(shown(await site.build({ vars: { v: "one" } }))).toBe("one");
    expect(shown(await site.build({ vars: { v: "two" } }))).toBe("two");
  }));

test("fetches a URL once a build, for all articles", async () => {
  const server = await remote();
  const article = showing(`${server.url}word.dhall`);
  await withSite({ extensions, files: { "a.cmark": article, "b.cmark": article } }, async (site) => {
    await site.build();
    server.text = "second";
    const built = await site.build();
    expect([shown(built), shown(built, "/b.html"), server.requests]).toEqual(["second", "second", 2]);
  });
});

test("reads a mirror in place of the network, and follows it", async () => {
  const server = await remote();
  const files = { "a.cmark": showing(`${server.url}word.dhall`), "vendor/word.dhall": '"near"' };
  await withSite({ extensions, files, config: { dhall: { mirrors: { [server.url]: "vendor" } } } }, async (site) => {
    expect(shown(await site.build())).toBe("near");
    site.edit({ "vendor/word.dhall": '"nearer"' });
    expect([shown(await site.build()), server.requests]).toEqual(["nearer", 0]);
  });
});

test.each([{ config: { dhall: { offline: true } } }, { untrusted: true }])("asks for no URL with %j", async (flags) => {
  const server = await remote();
  const site = await buildSite({ extensions, files: { "a.cmark": showing(`${server.url}word.dhall`) }, ...flags });
  expect(site.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line: 3 } }]);
  expect(server.requests).toBe(0);
});

test.each(["../outside.txt as Text", "env:KS_TEST_WORD as Text"])("reads %s only for a trusted site", (expression) =>
  withSite(
    { extensions, files: { "a.cmark": showing("./inside.dhall"), "inside.dhall": expression } },
    async (site) => {
      writeFileSync(join(site.srcDir, "../outside.txt"), "private");
      vi.stubEnv("KS_TEST_WORD", "private");
      const refused = await site.build({ untrusted: true });
      expect(refused.diagnostics).toMatchObject([{ severity: "error", hint: expect.stringContaining("--untrusted") }]);
      expect(shown(await site.build())).toBe("private");
    },
  ),
);

test("reads the source folder's own files for an untrusted site", async () => {
  const files = { "a.cmark": showing("./inside.dhall"), "inside.dhall": '"inside"' };
  expect(shown(await buildSite({ extensions, files, untrusted: true }))).toBe("inside");
});

test("shows a fault inside an import at the article's line, and names the import's own", async () => {
  const files = {
    "a.cmark": showing("./lib/outer.dhall"),
    "lib/outer.dhall": "./inner.dhall",
    "lib/inner.dhall": "\n1 + True",
  };
  const { diagnostics } = await buildSite({ extensions, files });
  expect(diagnostics).toMatchObject([
    {
      message: expect.stringMatching(/in lib\/inner\.dhall:2:5\nimported from lib\/outer\.dhall:1:1/),
      location: { file: "a.cmark", line: 3, column: 14 },
    },
  ]);
});

test("only a section that reads kitchensink.file rests on how --srcDir was written", async () => {
  const asked = new Set<string>();
  const [format] = dhall.formats;
  const watching = {
    ...format,
    expand(section, context) {
      const get = (build, name) => {
        if (name === "srcDirAsGiven") asked.add(context.source);
        return build[name];
      };
      return format.expand(section, { ...context, build: new Proxy(context.build, { get }) });
    },
  };
  const files = { "a.cmark": showing("kitchensink.file"), "b.cmark": showing('kitchensink.escapeHtml "b"') };
  const site = await buildSite({ files, extensions: [{ ...dhall, formats: [watching] }] });
  expect(shown(site)).toMatch(/site\/a.cmark$/);
  expect([...asked]).toEqual(["a.cmark"]);
});
