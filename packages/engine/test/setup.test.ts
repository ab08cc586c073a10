import { join } from "node:path";
import { describePlugins, formatDiagnostic } from "@kitchensink/engine";
import { expect, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

const NOTE = `import { defineSectionType } from "@kitchensink/core";
export const note = defineSectionType({ key: "note", body: "text", render: (text) => <aside>{text.trim()}</aside> });`;
const usesNote = { "a.cmark": `${article("A")}=ext:note.text\nMind this.\n`, "note.tsx": NOTE };
const listsNote = extension("sectionTypes: [note]", 'import { note } from "./note.tsx";');

test("a fault in the configuration has its line, a code frame and a hint", async () => {
  const { diagnostics, ok } = await createSite({
    "kitchen-sink.json": '{\n  "title": "A",\n  "publishURL": "example.org"\n}',
  }).build();
  expect(ok).toBe(false);
  expect(formatDiagnostic(diagnostics[0]).split("\n").slice(1)).toEqual([
    '   3 |   "publishURL": "example.org"',
    "     |                 ^^^^^^^^^^^^^",
    'hint: write it as "https://example.org/"',
  ]);
});

test("an unknown key is a warning with a suggestion, and null is no value", async () => {
  const { ok, diagnostics } = await createSite({}, { titel: "A", twitterLogin: null }).build();
  expect(ok).toBe(true);
  expect(diagnostics).toMatchObject([{ severity: "warning", hint: 'did you mean "title"?', location: { line: 2 } }]);
});

test("every plugin that cannot be loaded is reported in one run, with what to do", async () => {
  const files = { "future.js": "export default { name: 'future', apiVersion: 2 }", "plain.js": extension("") };
  const extensions = [
    "kitchensink-ext-absent",
    "./future.js",
    ["./plain.js", { colour: "teal" }],
    "@kitchensink/testing/layout",
  ];
  const { diagnostics } = await createSite(files, { extensions }).build();
  expect(diagnostics.map(({ hint, location }) => `${location?.line} ${hint}`)).toEqual([
    expect.stringMatching(/^3 run "npm install kitchensink-ext-absent"/),
    "4 upgrade Kitchen Sink",
    "5 give its name alone",
    expect.stringMatching(/^11 .* a layout goes in "layout"/),
  ]);
});

test("an extension's options are validated at their line", async () => {
  const badge = `import { defineExtension, withOptions } from "@kitchensink/core";
    import * as v from "valibot";
    export default withOptions(v.object({ colour: v.string() }), () => defineExtension({ name: "badge", apiVersion: 1 }));`;
  const { messages } = await createSite({ "badge.ts": badge }, { extensions: [["./badge.ts", { colour: 3 }]] }).build();
  expect(messages).toEqual([expect.stringMatching(/^kitchen-sink.json:6:19 "colour"/)]);
});

test("two definitions of one key name both plugins", async () => {
  const rival = extension('sectionTypes: [ks.defineSectionType({ key: "note", body: "text" })]').replace(
    '"local"',
    '"rival"',
  );
  const site = createSite(
    { ...usesNote, "one.ts": listsNote, "two.ts": rival },
    { extensions: ["./one.ts", "./two.ts"] },
  );
  expect((await site.build()).messages).toEqual([
    expect.stringContaining('"ext:note" is defined by both ./one.ts and ./two.ts'),
  ]);
});

test("the same definition twice is no clash, and local plugins are not published", async () => {
  const files = { ...usesNote, "one.js": listsNote, "two.js": listsNote.replace('"local"', '"again"') };
  const site = createSite(files, { extensions: ["./one.js", "./two.js"] });
  expect((await site.build()).messages).toEqual([]);
  expect(site.output()).toEqual({ "a.html": expect.stringContaining("<aside>Mind this.</aside>") });
});

test("a plugin's failure names the plugin, the section, and the line that threw", async () => {
  const files = { ...usesNote, "note.tsx": NOTE.replace("text.trim()", "text.nothing.trim()"), "one.ts": listsNote };
  const { diagnostics, messages } = await createSite(files, { extensions: ["./one.ts"] }).build();
  expect(messages).toEqual([expect.stringMatching(/^a.cmark:7:1 .\/one.ts failed: Cannot read/)]);
  expect(diagnostics[0].hint).toMatch(/thrown at .*note.tsx:2:/);
});

test("a local plugin that does not compile has its line", async () => {
  const { messages } = await createSite({ "one.ts": "\nconst = 1;" }, { extensions: ["./one.ts"] }).build();
  expect(messages).toEqual([expect.stringMatching(/^one.ts:2:7 /)]);
});

test("a TypeScript configuration may hold the plugins themselves, and is cached", async () => {
  const config = 'import one from "./one.ts";\nexport default { extensions: [one] };';
  const site = createSite({ ...usesNote, "one.ts": listsNote, "kitchen-sink.config.ts": config });
  const options = { config: { file: join(site.srcDir, "kitchen-sink.config.ts") } };
  await site.build(options);
  expect(site.output()).toEqual({ "a.html": expect.stringContaining("<aside>") });
  expect((await site.build(options)).rebuilt).toEqual([]);
});

test("a default extension can be turned off", async () => {
  const { options } = createSite({}, { extensions: [["@kitchensink/ext-generator", false]] });
  const names = (await describePlugins(options)).plugins.map(({ name }) => name);
  expect(names).toContain("base:preamble");
  expect(names).not.toContain("generator:cmd");
});
