import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { ROOT, readManifest } from "../../../scripts/workspace.mjs";
import type { Registry } from "./registry.ts";

const GIT = "git -c user.name=test -c user.email=test@localhost -c commit.gpgSign=false";

/** A hook works only where one copy of Preact both makes the page and draws it. */
const LOCAL_PLUGIN = `import { defineExtension } from "@kitchensink/core";
import { useState } from "preact/hooks";

const Count = () => <output>{useState(7)[0].toFixed()}</output>;
export default defineExtension({ name: "count", apiVersion: 1, slots: () => ({ "body-end": <Count /> }) });
`;

/** The indented lines under a heading of what a command printed. */
const linesUnder = (heading: string, printed: string) => printed.split(`${heading}\n`)[1].split("\n\n")[0].trimEnd();

/**
 * Does what someone with only the README would, in an empty folder, with the command that is in `bin`. It gives the
 * dependencies of their site.
 */
export async function actAsNewUser({ run }: Registry, bin: string, home: string) {
  mkdirSync(home);
  const shell = (cwd: string, script: string) => run(cwd, "bash", "-ec", `PATH="${bin}${delimiter}$PATH"\n${script}`);
  const [site, clone] = [join(home, "my-site"), join(home, "clone")];
  const page = (root: string) => readFileSync(join(root, "www/welcome.html"), "utf8");

  const printed = await shell(home, "kitchen-sink init my-site");
  writeFileSync(join(site, "count.tsx"), LOCAL_PLUGIN);
  expect(await run(site, join(ROOT, "node_modules/.bin/tsc"))).toBe("");
  await shell(site, "kitchen-sink add ./count.tsx");
  // The server would never end, so it is asked to load the site and stop.
  const steps = linesUnder("To see the site:", printed);
  expect(await shell(home, `${steps} --typecheck`)).toContain("The configuration is valid.");
  const { dependencies } = readManifest(site);

  const created = await shell(site, "kitchen-sink new extension kitchensink-ext-tip");
  expect(await shell(site, linesUnder("To build and test it:", created))).toMatch(/pass 3\n.*fail 0/);
  await shell(site, "cd kitchensink-ext-tip; npm pack; cd ..; kitchen-sink add kitchensink-ext-tip/*.tgz");
  appendFileSync(join(site, "welcome.cmark"), '\n=ext:tip.json\n{"title": "A tip"}\n');
  await shell(site, "kitchen-sink produce --strict");
  expect(page(site)).toMatch(/<strong>A tip<\/strong>.*<output>7<\/output>/s);

  await shell(
    site,
    `git init --quiet; git add --all; ${GIT} commit --quiet --message=Start; git clone --quiet . ../clone`,
  );
  const workflow = parse(readFileSync(join(clone, ".github/workflows/pages.yml"), "utf8"));
  for (const step of workflow.jobs.publish.steps.filter((it) => it.run)) {
    await run(clone, "bash", "-ec", `URL=https://example.org/my-site\n${step.run}`);
  }
  expect(page(clone)).toMatch(/href="\/my-site\/.*<strong>A tip<\/strong>/s);

  await shell(site, "kitchen-sink remove kitchensink-ext-tip");
  expect(readManifest(site).dependencies).toEqual(dependencies);
  return dependencies;
}
