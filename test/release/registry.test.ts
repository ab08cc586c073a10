// One story, in order: each test goes on from the state that the one before left.
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { list } from "tar";
import { expect, test } from "vitest";
import { ROOT, readManifest, releasedPackages } from "../../scripts/workspace.mjs";
import { actAsNewUser } from "./support/new-user.ts";
import { writeFiles } from "./support/processes.ts";
import { setUpRelease } from "./support/set-up.ts";
import { packAll } from "./support/workspace-copy.ts";

const DOCS = "@kitchensink/layout-docs";
const NAMES: string[] = releasedPackages().map(({ manifest }) => manifest.name);

const { folder, repository, registry } = await setUpRelease();
const site = join(folder, "site");

const changeset = (...args: string[]) => registry.run(repository, join(ROOT, "node_modules/.bin/changeset"), ...args);
const kitchenSink = (cwd: string, ...args: string[]) =>
  registry.run(cwd, join(site, "node_modules/.bin/kitchen-sink"), ...args);
const output = (path: string) => readFileSync(join(site, "www", path), "utf8");
const article = (title: string, rest = "") => `=base:preamble.json\n{"title": "${title}"}\n\n${rest}`;
const installedVersions = () =>
  Object.fromEntries(
    readdirSync(join(site, "node_modules/@kitchensink")).map((name) => [
      `@kitchensink/${name}`,
      readManifest(join(site, "node_modules/@kitchensink", name)).version,
    ]),
  );

function packedManifest(file: string) {
  const chunks: Buffer[] = [];
  const onReadEntry = (entry) => entry.on("data", (chunk: Buffer) => chunks.push(chunk));
  list({ file, sync: true, onReadEntry }, ["package/package.json"]);
  return JSON.parse(Buffer.concat(chunks).toString());
}

const config = {
  title: "T",
  publishURL: "https://example.org/",
  layout: "@kitchensink/layout-blog",
  mounts: [{ at: "/manual/", source: "manual", layout: DOCS }],
};

test("every package publishes", async () => {
  for (const { filename } of await packAll(repository, join(folder, "packed"))) {
    await registry.publish(filename, packedManifest(filename));
  }
  for (const name of NAMES) expect(await registry.versions(name), name).toHaveLength(1);
});

test("a site installs the command and two layouts by name, and builds", { timeout: 300_000 }, async () => {
  writeFiles(site, {
    "package.json": { private: true },
    "kitchen-sink.json": config,
    "post.cmark": article("A post"),
    "manual/start.cmark": article("A start"),
  });
  await registry.run(site, "npm", "install", "@kitchensink/cli", "@kitchensink/layout-blog", DOCS);
  await kitchenSink(site, "produce");
  expect(output("post.html")).toContain("A post");
  expect(output("manual/start.html")).toContain("A start");
});

test("the command from the registry serves a new user", { timeout: 600_000 }, async () => {
  const needs = await actAsNewUser(registry, join(site, "node_modules/.bin"), join(folder, "user"));
  expect(needs).toEqual({ "@kitchensink/cli": expect.stringMatching(/^\^\d/) });
});

test("a minor release of core forces no other", async () => {
  writeFiles(repository, { ".changeset/core.md": '---\n"@kitchensink/core": minor\n---\n\nAdd something.\n' });
  await changeset("status", "--output", "plan.json");
  rmSync(join(repository, ".changeset/core.md"));
  const { releases } = JSON.parse(readFileSync(join(repository, "plan.json"), "utf8"));
  expect(releases.filter(({ type }) => type !== "none").map(({ name }) => name)).toEqual(["@kitchensink/core"]);
});

test("a changeset on one layout releases that layout alone", { timeout: 300_000 }, async () => {
  const built = join(repository, "layouts/docs/dist");
  renameSync(join(built, "index.js"), join(built, "earlier.js"));
  writeFileSync(
    join(built, "index.js"),
    `import { extendLayout, rawHtml } from "@kitchensink/core";
import earlier from "./earlier.js";
export * from "./earlier.js";
const slots = () => ({ "body-end": [rawHtml("<p>New in this version</p>")] });
export default extendLayout(earlier, { extensions: [{ name: "news", apiVersion: 1, slots }] });
`,
  );
  writeFiles(repository, { ".changeset/docs.md": `---\n"${DOCS}": minor\n---\n\nSay what is new.\n` });
  await changeset("version");
  await registry.run(repository, "pnpm", "publish", "--recursive", "--access=public", "--no-git-checks");
  const counts = await Promise.all(NAMES.map(async (name) => (await registry.versions(name)).length));
  expect(NAMES.filter((_, index) => counts[index] > 1)).toEqual([DOCS]);
});

test("the site upgrades that layout alone, and shows the change", async () => {
  const before = installedVersions();
  await registry.run(site, "npm", "install", "--prefer-online", `${DOCS}@latest`);
  const { version } = readManifest(join(repository, "layouts/docs"));
  expect(version).not.toBe(before[DOCS]);
  expect(installedVersions()).toEqual({ ...before, [DOCS]: version });
  await kitchenSink(site, "produce");
  expect(output("manual/start.html")).toContain("New in this version");
  expect(output("post.html")).not.toContain("New in this version");
});

test("a new extension installs its tools, passes its test, and shows in all three layouts", async () => {
  await kitchenSink(folder, "new", "extension", "kitchensink-ext-tip");
  const extension = join(folder, "kitchensink-ext-tip");
  await registry.run(extension, "npm", "install");
  expect(await registry.run(extension, "npm", "test")).toMatch(/pass 3\n.*fail 0/);
  const tarball = (await registry.run(extension, "npm", "pack", "--silent")).trim();
  await registry.run(site, "npm", "install", join(extension, tarball));

  const tip = '=ext:tip.json\n{"title": "A tip"}\n';
  writeFiles(site, {
    "kitchen-sink.json": {
      ...config,
      extensions: ["kitchensink-ext-tip"],
      mounts: [...config.mounts, { at: "/about/", source: "about", layout: "@kitchensink/layout-pages" }],
    },
    "post.cmark": article("A post", tip),
    "manual/start.cmark": article("A start", tip),
    "about/.layouts/default.html": "<html><head></head><body>@content;</body></html>",
    "about/team.html": "Title: Team\nLayout: default\n\n<p>Us</p>",
  });
  await kitchenSink(site, "produce");
  for (const page of ["post.html", "manual/start.html"]) expect(output(page)).toContain("<strong>A tip</strong>");
  for (const page of ["post.html", "manual/start.html", "about/team.html"]) {
    expect(output(page).split("</head>")[0]).toContain('<meta name="extension" content="tip"/>');
  }
});

test("that site has one sitemap for its three layouts", () => {
  const files = readdirSync(join(site, "www"), { recursive: true, encoding: "utf8" });
  expect(files.filter((file) => file.endsWith("sitemap.xml"))).toEqual(["sitemap.xml"]);
  for (const page of ["post.html", "manual/start.html", "about/team.html"]) {
    expect(output("sitemap.xml")).toContain(`<loc>https://example.org/${page}</loc>`);
  }
});

test("`add` installs with the site's package manager, and undoes that for another version of the API", async () => {
  const plugin = (name: string, apiVersion: number) =>
    writeFiles(join(folder, name), {
      "package.json": { name, version: "1.0.0", type: "module", exports: "./index.js" },
      "index.js": `export default { name: "${name}", apiVersion: ${apiVersion} };`,
    });
  await registry.run(plugin("kitchensink-now", 1), "npm", "publish");
  await registry.run(plugin("kitchensink-later", 2), "npm", "publish");
  const other = writeFiles(join(folder, "pnpm-site"), { "pnpm-lock.yaml": "lockfileVersion: '9.0'\n" });
  const listed = () => [
    Object.keys(readManifest(other).dependencies),
    readFileSync(join(other, "kitchen-sink.json"), "utf8"),
  ];
  const added = [["@kitchensink/cli", "kitchensink-now"], '{ "extensions": ["kitchensink-now"] }\n'];

  expect(await kitchenSink(other, "add", "kitchensink-now@^1")).toContain("$ pnpm add");
  expect(listed()).toEqual(added);
  await expect(kitchenSink(other, "add", "kitchensink-later")).rejects.toThrow("is for version 2 of the plugin API");
  expect(listed()).toEqual(added);
  await kitchenSink(other, "remove", "kitchensink-now");
  expect(listed()).toEqual([["@kitchensink/cli"], "{}\n"]);
});
