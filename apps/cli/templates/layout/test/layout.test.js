import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSite, checkLayout } from "@kitchensink/testing";
import layout from "../dist/index.js";

test("lists each article on the home page", async () => {
  const site = await buildSite({ layout, files: { "a.cmark": '=base:preamble.json\n{"title": "First"}\n' } });
  assert.match(site.text("/"), /<a href="\/a.html">First<\/a>/);
  assert.match(site.text("/a.html"), /<h1>First<\/h1>/);
});

test("keeps the contract of layouts", async () => {
  assert.deepEqual(await checkLayout({ layout }), []);
});
