import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { article, createSite, read, write } from "./site.ts";

const untrusted = { untrusted: true };
const dhall = (expression: string) => ({
  "a.cmark": `=base:main-content.dhall\n{ format = "cmark", contents = ${expression} }\n`,
});
const WITH_DHALL = { extensions: ["@kitchensink/ext-dhall"] };

test("runs no code from the source folder: no local plugin, configuration or installed package", async () => {
  const trap =
    'import { writeFileSync } from "node:fs"; writeFileSync(new URL("ran", import.meta.url), ""); export default {};';
  const site = createSite({
    "local.js": trap,
    "kitchen-sink.config.js": trap,
    "node_modules/kitchensink-ext-trap/package.json":
      '{"name": "kitchensink-ext-trap", "type": "module", "exports": "./index.js"}',
    "node_modules/kitchensink-ext-trap/index.js": trap,
  });
  const names = [
    "./local.js",
    "kitchensink-ext-trap",
    `file://${site.srcDir}/local.js`,
    "data:text/javascript,export default {}",
  ];
  const configs = [
    ...names.map((name) => ({ data: { extensions: [name] } })),
    { file: join(site.srcDir, "kitchen-sink.config.js") },
  ];
  for (const config of configs)
    expect((await site.build({ ...untrusted, config })).messages).toEqual([expect.stringContaining("--untrusted")]);
  expect(Object.keys(read(site.root)).filter((file) => file.endsWith("ran"))).toEqual([]);
});

test("runs no command", async () => {
  const site = createSite({ "a.cmark": '=generator:cmd.json\n{"cmd": "echo", "args": [], "target": "t"}\n' });
  expect((await site.build(untrusted)).messages).toEqual([expect.stringContaining("--untrusted skipped")]);
  expect(Object.keys(site.output())).toEqual(["a.html"]);
});

test.each(["../secret.txt as Text", "./link.md as Text", "env:PATH as Text"])(
  "Dhall cannot read %s, as it can in a trusted build",
  async (expression) => {
    const site = createSite(dhall(expression), { ...WITH_DHALL, exclude: ["link.md"] });
    write(site.root, { "secret.txt": "the secret" });
    symlinkSync("../secret.txt", join(site.srcDir, "link.md"));
    const { ok, diagnostics } = await site.build(untrusted);
    expect(ok).toBe(false);
    expect(JSON.stringify(diagnostics)).toMatch(/untrusted/);
    expect(JSON.stringify(diagnostics)).not.toContain("the secret");
    expect((await site.build()).ok).toBe(true);
  },
);

test("follows no link, and no mount, out of the source folder", async () => {
  const site = createSite({}, { mounts: [{ at: "/m/", source: "../private" }] });
  write(site.root, { "private/secret.txt": "the secret" });
  symlinkSync("../private/secret.txt", join(site.srcDir, "file.txt"));
  symlinkSync("../private", join(site.srcDir, "folder"));
  const { messages } = await site.build(untrusted);
  expect(messages.map((message) => message.split(" ", 2).join(" "))).toEqual([
    "../private --untrusted",
    "file.txt --untrusted",
    "folder --untrusted",
  ]);
  expect(site.output()).toEqual({});
});

test("does not write through a link that came as the output folder", async () => {
  const site = createSite({ "a.cmark": article("A") });
  mkdirSync(join(site.root, "home"));
  symlinkSync("../home", join(site.srcDir, "www"));
  expect((await site.build({ ...untrusted, outDir: join(site.srcDir, "www") })).ok).toBe(false);
  expect(read(join(site.root, "home"))).toEqual({});
});

test("neither reads nor writes a cache or a manifest", async () => {
  const site = createSite({ "a.cmark": article("A"), "b.cmark": article("B") });
  await site.build(untrusted);
  expect(existsSync(site.cacheDir)).toBe(false);
  await site.build();
  site.edit({ "b.cmark": null });
  expect(await site.build(untrusted)).toMatchObject({
    removed: [],
    rebuilt: [{ destination: "/a.html", reason: "it is new" }],
  });
});
