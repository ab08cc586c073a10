import { Ajv } from "ajv";
import { expect } from "vitest";
import { findOrigin } from "../../apps/cli/src/install/origin.ts";
import { packageManagerOf } from "../../apps/cli/src/install/package-manager.ts";
import { article, CONFIG, test } from "../../apps/cli/test/command.ts";

const plugin = (members: string) => `export default { name: "mine", ${members} };`;

test("a layout that comes with the command gets a mount, with nothing installed", async ({ folder }) => {
  const before = `\ufeff{\r\n\t"title": "T",\r\n\t"search": false\r\n}\r\n`;
  folder.write({ "kitchen-sink.json": before });
  expect(await folder.run("add", "@kitchensink/layout-docs", "--at", "manual")).toMatchObject({ status: 0 });
  expect(folder.read("kitchen-sink.json")).toContain('false,\r\n\t"mounts": [{ "at": "/manual/", "source": "manual"');
  expect([folder.has("manual"), folder.has("package.json")]).toEqual([true, false]);
  await folder.run("remove", "@kitchensink/layout-docs");
  expect(folder.read("kitchen-sink.json")).toBe(before);
});

test.for([
  [["./mine.js"], 1, "is for version 2 of the plugin API"],
  [["@kitchensink/ext-math", "--at", "/a/"], 2, "is an extension"],
  [["@kitchensink/layout-docs", "--at", "../a"], 2, "a mount cannot be at"],
  [["./absent.tgz"], 2, "there is no file"],
])("add %j is refused, and changes nothing", async ([args, status, message], { folder }) => {
  const before = folder
    .write({ "kitchen-sink.json": CONFIG, "mine.js": plugin("apiVersion: 2") })
    .read("kitchen-sink.json");
  expect(await folder.run("add", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(folder.read("kitchen-sink.json")).toBe(before);
});

test.for([
  ['{\n  "title": "T",\n}', "kitchen-sink.json:2:15"],
  ['{\n  "extensions": "./mine.js"\n}', "kitchen-sink.json:2:17"],
])("the broken configuration %j is reported at its line, and left alone", async ([text, place], { folder }) => {
  const result = await folder.write({ "kitchen-sink.json": text }).run("add", "@kitchensink/ext-math");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(place) });
  expect(folder.read("kitchen-sink.json")).toBe(text);
});

test("a site of pnpm's is told that the one package needs npm, before anything is written", async ({ folder }) => {
  const result = await folder.write({ "pnpm-lock.yaml": "" }).run("add", "kitchensink-ext-tip");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("install with npm") });
  expect(folder.has("package.json")).toBe(false);
});

test.for([
  ["kitchen-sink.dhall", '{ title = "T", search = False LINE }'],
  ["kitchen-sink.config.ts", 'export default { title: "T", search: false, LINE };'],
])("for %s it prints a line that works", async ([name, text], { folder }) => {
  folder.write({ [name]: text.replace("LINE", ""), "manual/a.cmark": article("A") });
  const { stdout } = await folder.run("add", "@kitchensink/layout-docs", "--at", "/manual/");
  expect(folder.read(name)).toBe(text.replace("LINE", ""));
  folder.write({ [name]: text.replace("LINE", stdout.trim().split("\n").at(-1)) });
  expect((await folder.run("plugins")).stdout).toContain("docs (at /manual/)");
});

test("the schema knows the keys and options of the site's own plugins", async ({ folder }) => {
  const config = {
    ...CONFIG,
    pageSize: 5,
    calendar: "Talks",
    api: { tag: "NoProxying" },
    extensions: [
      ["./mine.js", { colour: "red" }],
      ["@kitchensink/ext-images", false],
    ],
    mounts: [
      { at: "/m/", source: "m", layout: ["@kitchensink/layout-docs", { sidebar: [{ title: "G", pages: ["a"] }] }] },
    ],
  };
  const mine = `import { defineSettings, withOptions } from "@kitchensink/core";
import * as v from "valibot";
const json = { type: "string", description: "From another library" };
const calendar = { "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }), jsonSchema: { input: () => json } } };
const settings = defineSettings({ calendar });
export default withOptions(v.object({ colour: v.picklist(["red", "blue"]) }), () => ({ name: "mine", apiVersion: 1, settings }));`;
  const { stdout, stderr } = await folder
    .write({ "kitchen-sink.json": config, "mine.js": mine, "m/a.md": "" })
    .run("schema");
  expect(stderr).toBe("");
  const schema = JSON.parse(stdout);
  expect(schema.properties.calendar.description).toBe("From another library");
  const accepts = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const mountWith = (more: object) => ({ mounts: [{ at: "/m/", source: "m", ...more }] });
  const right = [
    config,
    { languages: { fr: { label: "Français", title: "T" } } },
    mountWith({ settings: { lang: "fr" } }),
    { extensions: [["unknown", { any: 1 }]] },
  ];
  const wrong = [
    { titel: "T" },
    { languages: { fr: { prefixed: "yes" } } },
    { pageSize: "five" },
    { calendar: 1 },
    { extensions: [["./mine.js", { colour: "green" }]] },
    mountWith({ settings: { lang: 1 } }),
    mountWith({ layout: ["@kitchensink/layout-docs", { sidebar: [{ title: "G", pages: [1] }] }] }),
  ];
  expect(right.filter((each) => !accepts(each))).toEqual([]);
  expect(wrong.filter((each) => accepts(each))).toEqual([]);
});

test("a site that has installed Kitchen Sink is built by that copy, unless it is untrusted", async ({ folder }) => {
  const copy = { "package.json": { type: "module" }, "bin/kitchen-sink.js": 'console.log("its own", process.argv[2])' };
  for (const [name, contents] of Object.entries(copy))
    folder.write({ [`node_modules/@kitchensink/cli/${name}`]: contents });
  folder.write({ "kitchen-sink.json": CONFIG });
  expect((await folder.run("produce")).stdout).toBe("its own produce\n");
  expect((await folder.run("produce", "--untrusted", "--typecheck")).stdout).toBe("The configuration is valid.\n");
});

const COMMIT = "a".repeat(40);

test.for([
  ["github:me/sink#main", `git+ssh://git@example.org/me/sink.git#${COMMIT}`, `github:me/sink#${COMMIT}`],
  ["git+https://me:token@example.org/sink.git", "", "git+https://example.org/sink.git"],
  ["https://example.org/sink.tgz", "https://example.org/sink.tgz", "https://example.org/sink.tgz"],
  ["file:../sink.tgz", "file:../sink.tgz", undefined],
])("a command that was installed from %s hands on its URL, if it has one", ([spec, resolved, url], { folder }) => {
  folder.write({
    "package.json": { devDependencies: { "kitchen-sink": spec } },
    "node_modules/.package-lock.json": { packages: { "node_modules/kitchen-sink": { resolved } } },
    "node_modules/kitchen-sink/package.json": { name: "kitchen-sink" },
  });
  const origin = findOrigin(`${folder.path}/node_modules/kitchen-sink/standalone/cli`);
  expect(origin).toMatchObject(url ? { kind: "url", url } : { kind: "tarball" });
});

test("the package manager is the one that the project, or its workspace, names or has a lockfile of", ({ folder }) => {
  folder.write({
    "yarn.lock": "",
    "a/package.json": {},
    "b/package.json": { packageManager: "pnpm@10.0.0" },
    "c/.git/x": "",
  });
  expect(["a", "b", "c"].map((name) => packageManagerOf(`${folder.path}/${name}`))).toEqual(["yarn", "pnpm", "npm"]);
});
