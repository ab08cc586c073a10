import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSite, checkExtension } from "@kitchensink/testing";
import extension from "../dist/index.js";

function filesWith(data) {
  return { "a.cmark": `=base:preamble.json\n{"title": "A"}\n\n=ext:FILL_key.json\n${JSON.stringify(data)}\n` };
}

const buildWith = (data) => buildSite({ files: filesWith(data), extensions: [extension] });

test("shows the section", async () => {
  const site = await buildWith({ title: "Hello", items: ["one"] });
  assert.match(site.text("/a.html"), /<strong>Hello<\/strong><p>one<\/p>/);
});

test("refuses a section with no title", async () => {
  const site = await buildWith({ items: [] });
  assert.equal(site.ok, false);
  assert.match(site.diagnostics[0].message, /title/);
});

test("keeps the contract of extensions", async () => {
  assert.deepEqual(await checkExtension({ extension, files: filesWith({ title: "Hello" }) }), []);
});
