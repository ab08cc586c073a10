// Brings the root package.json in line with the packages; `--check` only says whether it is.
//
// npm installs a tarball or a git URL as one package, and reads its dependencies before anything is built.
// So the root names each of our packages by the folder that it will be copied to, and all that they need.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { plainRange, ROOT, readManifest, releasedPackages, runTimeNeeds, standalonePath } from "./workspace.mjs";

const sorted = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

function gather(packages, needsOf) {
  const ranges = new Map();
  for (const { manifest } of packages) {
    for (const [name, written] of Object.entries(needsOf(manifest) ?? {})) {
      const range = written.startsWith("workspace:")
        ? `file:${standalonePath(name)}`
        : plainRange(name, written, packages);
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(`${manifest.name} needs ${name}@${range}, and another package ${ranges.get(name)}: use one`);
      }
      ranges.set(name, range);
    }
  }
  return ranges;
}

function expectedManifest(root, packages) {
  const names = packages.map(({ manifest }) => manifest.name);
  const needs = gather(packages, runTimeNeeds);
  for (const name of names) needs.set(name, `file:${standalonePath(name)}`);
  const optional = gather(packages, (manifest) => manifest.optionalDependencies);
  const tools = Object.entries(root.devDependencies)
    .filter(([name]) => !needs.has(name))
    .map(([name, range]) => [name, plainRange(name, range, packages)]);
  return {
    ...root,
    dependencies: sorted([...needs]),
    optionalDependencies: optional.size > 0 ? sorted([...optional]) : undefined,
    devDependencies: sorted(tools),
    // In the checkout, those names are the packages themselves.
    pnpm: { ...root.pnpm, overrides: sorted(names.map((name) => [`${root.name}>${name}`, "workspace:*"])) },
  };
}

const root = readManifest(ROOT);
const [actual, expected] = [root, expectedManifest(root, releasedPackages())].map((it) => JSON.stringify(it, null, 2));
if (!process.argv.includes("--check")) {
  writeFileSync(join(ROOT, "package.json"), `${expected}\n`);
} else if (actual !== expected) {
  console.error("The root package.json is out of date: run `pnpm run root-manifest`, then `pnpm install`.");
  process.exitCode = 1;
}
