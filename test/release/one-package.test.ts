import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, test } from "vitest";
import { readManifest } from "../../scripts/workspace.mjs";
import { actAsNewUser } from "./support/new-user.ts";
import { writeFiles } from "./support/processes.ts";
import { setUpRelease } from "./support/set-up.ts";

const SITE = {
  "package.json": { private: true },
  "kitchen-sink.json": { title: "T", layout: "@kitchensink/layout-docs", extensions: ["./badge.js"] },
  "a.cmark": '=base:preamble.json\n{"title": "A"}\n\n=ext:badge.cmark\nNew\n',
  "badge.js": `import { defineExtension, defineSectionType } from "@kitchensink/core";
import { h } from "preact";

const badge = defineSectionType({ key: "badge", body: "cmark", render: () => h("mark", null, "A badge") });
export default defineExtension({ name: "badge", apiVersion: 1, sectionTypes: [badge] });
`,
};

const { folder, repository, registry } = await setUpRelease();

async function installAndBuild(name: string, what: string, { global = false } = {}): Promise<string> {
  const site = writeFiles(join(folder, name), SITE);
  const prefix = join(folder, "global");
  await registry.run(site, "npm", "install", what, ...(global ? ["--global", "--prefix", prefix] : []));
  await registry.run(
    site,
    join(global ? join(prefix, "bin") : join(site, "node_modules/.bin"), "kitchen-sink"),
    "produce",
  );
  return readFileSync(join(site, "www/a.html"), "utf8");
}

describe("the whole repository as one package", { timeout: 1_200_000 }, () => {
  const tarballs = join(folder, "tarballs");
  const tarball = (name: string) => join(tarballs, readdirSync(tarballs).find((file) => file.startsWith(name)) ?? name);
  beforeAll(async () => {
    mkdirSync(tarballs);
    await registry.run(repository, "node", "scripts/standalone.mjs");
    const [, ...args] = readManifest(repository).scripts.tarball.split(" && ").at(-1).split(" ");
    await registry.run(repository, "npm", ...args, "--pack-destination", tarballs);
  });

  test.concurrent("installs from a tarball, in a site or globally, and serves a new user", async ({ expect }) => {
    expect(await installAndBuild("from-tarball", tarball("kitchen-sink"))).toContain("<mark>A badge</mark>");
    expect(await installAndBuild("bare", tarball("kitchen-sink"), { global: true })).toContain("<mark>A badge</mark>");
    // Nothing that is made may rest on the tarball, which is on one machine only.
    rmSync(tarball("kitchen-sink"));
    const needs = await actAsNewUser(registry, join(folder, "global/bin"), join(folder, "tarball-user"));
    expect(needs["kitchen-sink"]).toMatch(/^file:\.packages\/kitchen-sink-[\d.]+\.tgz$/);
  });

  test.concurrent("installs from a git URL, and serves a new user", async ({ expect }) => {
    const url = `git+${pathToFileURL(repository)}`;
    expect(await installAndBuild("from-git", url)).toContain("<mark>A badge</mark>");
    const needs = await actAsNewUser(registry, join(folder, "from-git/node_modules/.bin"), join(folder, "git-user"));
    expect(needs["kitchen-sink"]).toBe(`${url}#${(await registry.run(repository, "git", "rev-parse", "HEAD")).trim()}`);
  });

  test("dhall-ts installs alone, from a tarball of its own", async ({ expect }) => {
    const project = writeFiles(join(folder, "dhall"), { "package.json": { private: true }, "a.dhall": "8000 + 80" });
    await registry.run(project, "npm", "install", tarball("dhall-ts"));
    expect(await registry.run(project, "npx", "--no", "--", "dhall-ts", "to-json", "--file", "a.dhall")).toBe("8080\n");
  });
});
