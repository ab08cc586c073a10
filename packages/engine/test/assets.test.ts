import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { article, createSite, extension, type Files, pureExtension, scratchFolder, write } from "./site.ts";

const urlsOf = (...names: string[]) => `[${names.map((name) => `new URL("./_look/${name}", import.meta.url)`)}]`;
const inLook = (files: Files) => Object.fromEntries(Object.entries(files).map(([k, text]) => [`_look/${k}`, text]));

function siteWith(plugin: string, look: Files, config = {}, files: Files = {}) {
  const all = { "a.cmark": article("A"), "local.tsx": plugin, ...inLook(look), ...files };
  return createSite(all, { extensions: ["./local.tsx"], ...config });
}

/** The output files that a page's head links, in order. */
function linkedFrom(page: string) {
  return [...page.matchAll(/(?:href|src)="[^"]*?\/(assets\/[^"]+)"/g)].map(([, file]) => file);
}

async function built(site: ReturnType<typeof createSite>) {
  expect((await site.build()).messages).toEqual([]);
  const output = site.output();
  return { output, linked: linkedFrom(output["a.html"]) };
}

test("bundles TypeScript with the stylesheet that it imports, and follows @import and url()", async () => {
  const site = siteWith(
    pureExtension(`assets: ${urlsOf("client.tsx")}`),
    {
      "client.tsx":
        'import "./css/a.css"; import logo from "./logo.svg"; const n: number = 1; console.log(<b>{n}</b>, logo);',
      "css/a.css": '@import "b.css"; a { background: url(/images/a.png), url(https://example.org/b.png) }',
      "css/b.css": '@font-face { src: url("../my%20font.woff2?#iefix") }',
      "my font.woff2": "font",
      "logo.svg": "<svg/>",
    },
    { basePath: "/blog" },
  );
  const { output, linked } = await built(site);
  expect(output["a.html"]).toMatch(
    /<link rel="stylesheet" href="\/blog\/assets\/client-[\da-f]{10}\.css"><script type/,
  );
  const [, font] = /url\("?\.\/(my%20font-[\da-f]{10}\.woff2)\?#iefix/.exec(output[linked[0]]);
  expect(output[`assets/${decodeURI(font)}`]).toBe("font");
  expect(output[linked[0]]).toContain("url(/blog/images/a.png),url(https://example.org/b.png)");
  expect(output[/"\/blog\/(assets\/logo-\w+\.svg)"/.exec(output[linked[1]])[1]]).toBe("<svg/>");
});

test("links the stylesheet that a local plugin imports", async () => {
  const plugin = extension("", 'import "./_look/part.ts";');
  const { output, linked } = await built(siteWith(plugin, { "part.ts": 'import "./style.css";', "style.css": "a{}" }));
  expect(linked.map((file) => output[file])).toEqual(["a{}"]);
});

test("links the stylesheet that a plugin's package imports", async () => {
  const files = {
    "a.cmark": article("A"),
    "node_modules/styled/package.json": '{ "name": "styled", "type": "module", "exports": "./index.js" }',
    "node_modules/styled/index.js": 'import "./style.css"; export default { name: "styled", apiVersion: 1 };',
    "node_modules/styled/style.css": "a{}",
  };
  const { output, linked } = await built(createSite(files, { extensions: ["styled"] }));
  expect(linked.map((file) => output[file])).toEqual(["a{}"]);
});

test("publishes what two scripts share once, and links each only from the pages that use it", async () => {
  const type = (key: string) => `ks.defineSectionType({ key: "${key}", body: "text", assets: ${urlsOf(`${key}.ts`)} })`;
  const script = (name: string) => `import { say } from "./shared.ts"; say("${name}");`;
  const look = {
    "one.ts": script("one"),
    "two.ts": script("two"),
    "shared.ts": "export const say = (x) => alert('SHARED' + x);",
  };
  const files = { "one.cmark": "=ext:one.txt\n", "two.cmark": "=ext:two.txt\n" };
  const { output, linked } = await built(
    siteWith(extension(`sectionTypes: [${type("one")}, ${type("two")}]`), look, {}, files),
  );
  const holders = Object.keys(output).filter((file) => file.endsWith(".js") && output[file].includes("SHARED"));
  expect([linked, holders.length]).toEqual([[], 1]);
  for (const name of ["one", "two"]) {
    const [entry, ...others] = linkedFrom(output[`${name}.html`]);
    expect(others).toEqual([]);
    expect(output[entry]).toContain(`from"./${posix.basename(holders[0])}"`);
  }
});

test("publishes files that name only each other as they are, in one folder", async () => {
  const look = {
    "a.js": 'import("./b.mjs"); fetch(new URL("data" + ".json", import.meta.url));',
    "b.mjs": "",
    "data.json": "1",
  };
  const { output, linked } = await built(siteWith(extension(`assets: ${urlsOf(...Object.keys(look))}`), look));
  expect(output[linked[0]]).toBe(look["a.js"]);
  expect(output[linked[0].replace("a.js", "data.json")]).toBe("1");
});

test("a name changes with all that its file imports, and not with the place of the site", async () => {
  const look = { "a.ts": 'import("./b.ts");', "b.ts": 'import("./a.ts"); import("./c.ts");', "c.ts": "alert(1);" };
  const site = siteWith(pureExtension(`assets: ${urlsOf("a.ts")}`), look);
  const first = (await built(site)).linked;
  const moved = Object.fromEntries(Object.entries(look).map(([name, text]) => [`deeper/${name}`, text]));
  expect((await built(siteWith(pureExtension(`assets: ${urlsOf("deeper/a.ts")}`), moved))).linked).toEqual(first);
  site.edit(inLook({ "c.ts": "alert(2);" }));
  expect((await built(site)).linked).not.toEqual(first);
});

test("an import of a pattern sees a new file", async () => {
  const look = { "a.ts": 'import("./words/" + location.hash + ".ts");', "words/en.ts": "alert('en');" };
  const site = siteWith(pureExtension(`assets: ${urlsOf("a.ts")}`), look);
  await built(site);
  site.edit(inLook({ "words/fr.ts": "alert('bonjour');" }));
  expect(Object.values((await built(site)).output).join()).toContain("bonjour");
});

test("a layer holds all the stylesheets of its list, and a renderer gets their URL", async () => {
  const plugin = extension(
    `renderers: [Where], slots: (site) => ({ head: [Where(site.useAssets(${urlsOf("a.css", "b.css")}, { layer: "base" }))] })`,
    'const Where = ks.defineRenderer("where", ({ urls }) => <link href={ks.url(urls["style.css"])} />);',
  );
  const { output, linked } = await built(
    siteWith(plugin, { "a.css": "a{top:0}", "b.css": '@import "c.css";', "c.css": "b{top:0}" }),
  );
  expect(output[linked[0]].replaceAll("}@layer base{", "")).toContain("@layer base{a{top:0}b{top:0}}");
});

test.each([
  [{ "a.ts": "\nlet = = 1;" }, '_look/a.ts:2:7 Unexpected "="'],
  [{ "a.ts": 'import "left-out";' }, '_look/a.ts:1:8 cannot find "left-out"'],
  [{ "a.ts": 'import "./a.css";', "a.css": "a { src: url(gone.png) }" }, '_look/a.css:1:10 cannot find "gone.png"'],
  [{ "b.ts": "" }, "_look/a.ts this asset does not exist"],
])("reports the fault in %j at its place, at every build", async (look, message) => {
  const site = siteWith(extension(`assets: ${urlsOf("a.ts")}`), look);
  expect([(await site.build()).messages, (await site.build()).messages]).toEqual([[message], [message]]);
});

test("a bundled source is neither copied nor warned of, even where the source folder is a link", async () => {
  const files = { "a.cmark": article("A"), "parts/main.ts": 'import "../top.ts";', "top.ts": "alert(1);" };
  const site = createSite(files, { bundle: ["parts/main.ts"], extensions: ["@kitchensink/layout-kit/private-files"] });
  symlinkSync(site.srcDir, join(site.root, "link"));
  expect((await site.build({ srcDir: join(site.root, "link") })).messages).toEqual([]);
  expect(Object.keys(site.output())).toEqual(["a.html", expect.stringMatching(/^assets\/main-/)]);
});

test("a server follows a change to an import, and keeps its pages while that is broken", async () => {
  const site = siteWith(extension(`assets: ${urlsOf("a.ts")}`), { "a.ts": 'import "../../b.ts";' });
  const imported = join(site.root, "b.ts");
  write(site.root, { "b.ts": "alert(1);" });
  const live = await site.open();
  const text = async (path: string) => Buffer.from((await (await live.find(path)).render()).bytes).toString();
  const script = async () => text(`/${linkedFrom(await text("/a.html"))[0]}`);
  for (const [source, faults, served] of [
    ["alert(2);", 0, 2],
    ["alert(", 1, 2],
    ["alert(3);", 0, 3],
  ] as const) {
    expect(live.dependencies()).toContain(imported);
    write(site.root, { "b.ts": source });
    await live.refresh([imported]);
    expect([live.diagnostics.length, await script()]).toEqual([faults, `alert(${served});\n`]);
  }
});

test("esbuild starts for a first build that needs it, and for no other", async () => {
  const engine = pathToFileURL(join(import.meta.dirname, "../dist/index.js"));
  // esbuild looks at this variable as it is imported, and cannot start from a program that fails.
  const env = { ...process.env, ESBUILD_BINARY_PATH: process.execPath };
  const buildWithoutEsbuild = ({ options }) => {
    const code = `const { produce } = await import("${engine}"); console.log((await produce(${JSON.stringify(options)})).ok);`;
    return execFileSync(process.execPath, ["--input-type=module", "-e", code], { env, stdio: "pipe" })
      .toString()
      .trim();
  };
  const site = siteWith(extension(`assets: ${urlsOf("a.ts")}`), { "a.ts": "alert(1);" });
  expect(buildWithoutEsbuild(site)).toBe("false");
  await built(site);
  site.edit({ "a.cmark": article("Edited") });
  expect(buildWithoutEsbuild(site)).toBe("true");
  expect(buildWithoutEsbuild(createSite({ "a.cmark": article("A") }, { layout: "@kitchensink/layout-blog" }))).toBe(
    "true",
  );
});

test.each([
  ["_a.ts", 'import "../secret.json";'],
  ["_a.ts", 'import "./_link.json";'],
  ["_a.ts", 'import("../secret" + name + ".json");'],
  ["_a.css", "a { background: url(../secret.json) }"],
  ["../secret.css", "a {}"],
])("--untrusted refuses %s with %s, which a trusted site may have", async (name, text) => {
  const site = createSite({ "a.cmark": article("A"), [name]: text }, { bundle: [name], exclude: ["_*"] });
  write(site.root, { "secret.json": '"hidden"' });
  symlinkSync(join(site.root, "secret.json"), join(site.srcDir, "_link.json"));
  const { ok, messages } = await site.build({ untrusted: true, outDir: scratchFolder() });
  expect([ok, messages]).toEqual([false, [expect.stringContaining("--untrusted reads no file outside")]]);
  expect((await built(site)).linked).toHaveLength(1);
});

test("--untrusted bundles a site's own files, with Preact, and calls none of them unknown", async () => {
  const site = createSite({ "a.cmark": article("A"), "a.tsx": "console.log(<b />);" }, { bundle: ["a.tsx"] });
  expect((await site.build({ untrusted: true })).messages).toEqual([]);
  expect(linkedFrom(site.output()["a.html"])).toHaveLength(1);
});
