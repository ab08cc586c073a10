import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { settingsSchema } from "@kitchensink/core/host";
import { evaluate } from "dhall-ts/node";
import * as v from "valibot";
import { describe, expect } from "vitest";
import { resolveSite } from "../dist/site/resolve-site.js";
import { article, CONFIG, type Folder, test } from "./command.ts";

const SHIPPED = JSON.stringify(fileURLToPath(new URL("../dist/Site.dhall", import.meta.url)));

async function readDhall(folder: Folder, text: string, flags = {}) {
  folder.write({ "site/kitchen-sink.dhall": text });
  const { options, diagnostics } = await resolveSite({ srcDir: join(folder.path, "site"), ...flags });
  return { data: options?.config.data, messages: diagnostics.map(({ message }) => message).join("\n") };
}

test("a site needs no configuration, and .layouts/ selects the pages layout", async ({ folder }) => {
  folder.write({ "src/.layouts/default.html": "<html><body>@content;</body></html>", "src/a.html": "Layout: x\n\nHi" });
  expect((await folder.run("produce")).status).toBe(0);
  expect(folder.read("a.html")).toContain("Hi");
});

test("--config wins over the variable, and that over the site's file; none is published", async ({ folder }) => {
  const dhall = 'Site::{ title = ./title.dhall, search = False, publishURL = Some "https://example.org/" }';
  folder.write({ "kitchen-sink.dhall": dhall, "title.dhall": '"From the file"', "a.cmark": article("A") });
  const title = async (...flags: string[]) => {
    expect(await folder.run("produce", ...flags)).toMatchObject({ status: 0, stderr: "" });
    expect(folder.has("www/raw")).toBe(false);
    return /From the \w+/.exec(folder.read("www/a.html"))?.[0];
  };
  expect(await title()).toBe("From the file");
  folder.env.KITCHEN_SINK_CONFIG = './kitchen-sink.dhall with title = "From the variable"';
  expect(await title()).toBe("From the variable");
  expect(await title('--config=./kitchen-sink.dhall with title = "From the flag"')).toBe("From the flag");
});

test("the Dhall type has the keys of the frame", async ({ folder }) => {
  const dhall = `Site::{ search = False, publishURL = Some "https://example.org/", social = Some (toMap { github = "me" })
    , menu = Some [ Site.MenuEntry::{ title = "More", children = Some [ Site.MenuLink::{ title = "A", url = Some "a.cmark" } ] } ]
    , slots = Some Site.Slots::{ body-end = Some "end.html" } }`;
  folder.write({ "kitchen-sink.dhall": dhall, "a.cmark": article("A"), "end.html": "<p>The end</p>" });
  expect(await folder.run("produce")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read("www/a.html")).toMatch(/<summary>More.*github\.com\/me.*The end/s);
});

test("two configurations are an error that names both", async ({ folder }) => {
  const { status, stderr } = await folder.write({ "kitchen-sink.json": {}, "kitchen-sink.dhall": "{=}" }).run("check");
  expect([status, stderr]).toEqual([1, expect.stringContaining("kitchen-sink.json, kitchen-sink.dhall")]);
});

test("--publishURL gives the base path", async ({ folder }) => {
  folder.write({ "kitchen-sink.json": CONFIG, "a.cmark": article("A") });
  await folder.run("produce", "--publishURL", "https://example.org/repo");
  expect(folder.read("www/index.html")).toContain('href="/repo/a.html"');
});

describe("in Dhall", () => {
  test("the shipped package has the defaults of the JSON form", async ({ folder }) => {
    const { data } = await readDhall(folder, "Site::{=}");
    expect(data).toEqual({ ...v.parse(settingsSchema, {}), extensions: [], mounts: [] });
    const imported = `/${JSON.parse(SHIPPED)
      .slice(1)
      .split("/")
      .map((name) => `"${name}"`)
      .join("/")}`;
    expect(await evaluate(`((${imported})::{ title = "T" }).title`)).toBe("T");
  });

  test("unions and options become what JSON would say", async ({ folder }) => {
    const { data } = await readDhall(
      folder,
      `Site::{
      , api = Site.Api.SlashApiProxyList
        [ Site.Route::{ prefix = "/a", hostname = "h", portnum = 1, rewrite = Site.Rewrite.RewritePrefixHost { _1 = "/b", _2 = "i" } } ]
      , topicFeeds = Some Site.TopicFeeds.none
      , extensions = [ "./a.ts", "./b.ts" ]
      , mounts = [ Site.Mount::{ at = "/m/", source = "m", layout = Some "docs" } ]
      } // { options = { \`./b.ts\` = { n = 1 }, \`/m/\` = { x = True }, \`@kitchensink/ext-images\` = False } }`,
    );
    const rewrite = { tag: "RewritePrefixHost", contents: ["/b", "i"] };
    expect(data).toMatchObject({
      api: { tag: "SlashApiProxyList", contents: [{ security: "UsePlainText", rewrite }] },
      topicFeeds: "none",
      extensions: ["./a.ts", ["./b.ts", { n: 1 }], ["@kitchensink/ext-images", false]],
      mounts: [{ layout: ["docs", { x: true }] }],
    });
  });

  test("options for nothing are an error", async ({ folder }) => {
    expect((await readDhall(folder, "{ options.typo = { n = 1 } }")).messages).toContain('options for "typo"');
  });

  test("a misspelt key has its line and a frame", async ({ folder }) => {
    folder.write({ "kitchen-sink.dhall": 'Site::{\n, titel = "T"\n}' });
    const { status, stderr } = await folder.run("produce", "--typecheck");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: kitchen-sink\.dhall:\d.*\+ titel.* \| /s)]);
  });

  test("a secret stays out of a schema's error, which has its line", async ({ folder }) => {
    folder.env.TOKEN = "hunter2-hunter2";
    folder.write({ "kitchen-sink.dhall": '{ title = "T"\n, search = env:TOKEN as Text }' });
    const { status, stdout, stderr } = await folder.run("produce");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/kitchen-sink\.dhall:2:.*"search"/)]);
    expect(stdout + stderr).not.toContain("hunter2");
  });

  test("check fetches none of its imports, though other commands do", async ({ folder }) => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(`Title ${++requests}`));
    folder.stops.push(() => server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    folder.write({ "kitchen-sink.dhall": `{ title = http://127.0.0.1:${server.address().port}/title as Text }` });
    expect([(await folder.run("check")).stderr, requests]).toEqual([expect.stringContaining("offline"), 0]);
    expect([(await folder.run("produce", "--typecheck")).status, requests]).toEqual([0, 1]);
  });

  test("--print-config-type prints a type that the defaults have", async ({ folder }) => {
    const { stdout } = await folder.run("produce", "--print-config-type");
    expect(stdout).toContain("title : Text");
    expect((await readDhall(folder, `Site.default : ${stdout}`)).data).toMatchObject({ lang: "en" });
  });
});

describe("under --untrusted", () => {
  test.for([
    ["env:HOME as Text", "reads no variable"],
    ['env:HOME as Text ? "fallback"', "reads no variable"],
    ["../outside.txt as Text", "outside the source folder"],
    ["./link.txt as Text", "outside the source folder"],
    ["http://127.0.0.1:1/title as Text", "cannot fetch"],
  ])("a Dhall configuration cannot import %s", async ([expression, message], { folder }) => {
    folder.write({ "outside.txt": "private", "site/inside.txt": "" });
    symlinkSync("../outside.txt", join(folder.path, "site/link.txt"));
    const { data, messages } = await readDhall(folder, `{ title = ${expression} }`, { untrusted: true });
    expect([data, messages]).toEqual([undefined, expect.stringContaining(message)]);
  });

  test("a Dhall configuration can import the site's own files", async ({ folder }) => {
    folder.write({ "site/title.txt": "Mine" });
    const { data } = await readDhall(folder, "Site::{ title = ./title.txt as Text }", { untrusted: true });
    expect(data.title).toBe("Mine");
  });

  test("a TypeScript configuration does not run", async ({ folder }) => {
    folder.write({
      "kitchen-sink.config.ts": 'import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); export default {};',
    });
    expect([(await folder.run("plugins", "--untrusted")).status, folder.has("ran")]).toEqual([1, false]);
    expect([(await folder.run("plugins")).status, folder.has("ran")]).toEqual([0, true]);
  });

  test("the site's files do not choose the output folder", async ({ folder }) => {
    folder.write({ "src/.layouts/default.html": "" });
    expect((await resolveSite({ srcDir: join(folder.path, "src"), untrusted: true })).options.outDir).toBe("www");
    mkdirSync(join(folder.path, "elsewhere"));
    symlinkSync("elsewhere", join(folder.path, "www"));
    expect((await folder.run("produce", "--untrusted")).stderr).toContain('"www" is a link');
  });
});
