import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, test } from "vitest";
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

describe.concurrent("the whole repository as one package", { timeout: 600_000 }, () => {
  test("installs from a tarball, in a site or globally, and builds a site with a local plugin", async ({ expect }) => {
    const destination = join(folder, "tarball");
    mkdirSync(destination);
    await registry.run(repository, "node", "scripts/standalone.mjs");
    const printed = await registry.run(repository, "npm", "pack", "--silent", "--pack-destination", destination);
    const tarball = join(destination, printed.trim());
    expect(await installAndBuild("from-tarball", tarball)).toContain("<mark>A badge</mark>");
    expect(await installAndBuild("bare", tarball, { global: true })).toContain("<mark>A badge</mark>");
  });

  test("installs from a git URL, and builds a site with a local plugin", async ({ expect }) => {
    expect(await installAndBuild("from-git", `git+${pathToFileURL(repository)}`)).toContain("<mark>A badge</mark>");
  });
});
