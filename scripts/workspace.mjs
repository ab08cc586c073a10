// The packages that we release, as the registry would see them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const { packages: patterns, catalog } = parse(readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8"));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Each `{ folder, manifest }` that is not private, after those that it needs at run time. */
export function releasedPackages(root = ROOT) {
  const found = patterns
    .map((pattern) => join(root, pattern.replace("/*", "")))
    .filter((parent) => existsSync(parent))
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
  const ordered = new Set();
  function visit(entry) {
    if (ordered.has(entry)) return;
    const needs = runTimeNeeds(entry.manifest);
    found.filter(({ manifest }) => manifest.name in needs).forEach(visit);
    ordered.add(entry);
  }
  found.forEach(visit);
  return [...ordered];
}

export function runTimeNeeds({ dependencies, peerDependencies }) {
  return { ...peerDependencies, ...dependencies };
}

/** A range that npm understands, for one that may use pnpm's `catalog:` or `workspace:`. */
export function plainRange(name, range, packages) {
  if (range === "catalog:") return catalog[name];
  if (!range.startsWith("workspace:")) return range;
  return `^${packages.find(({ manifest }) => manifest.name === name).manifest.version}`;
}

/** Where a package stands in the one tarball. */
export function standalonePath(name) {
  return `standalone/${name.replace("@kitchensink/", "")}`;
}
