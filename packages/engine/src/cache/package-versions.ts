import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "../data/digest.ts";
import { type PackageFacts, packageAround } from "../setup/resolve-package.ts";

const CODE = /\.(?:[cm]?js|json|css)$/;

function installedFrom(folder: string, name: string): string | undefined {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return realpathSync.native(candidate);
  return dirname(folder) === folder ? undefined : installedFrom(dirname(folder), name);
}

function codeDigests(path: string, isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory()): string[] {
  if (!isFolder) return isFolder === false && CODE.test(path) ? [digestOf(readFileSync(path))] : [];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => codeDigests(path + sep + entry.name, entry.isDirectory()));
}

/**
 * Only a package that is installed by its own name is known by its version. The code of any other changes while its
 * version does not: somebody is working on it, or it came inside a checkout that was installed whole.
 */
function identityOf({ folder, name, version, files: listed }: PackageFacts): string {
  if (folder.endsWith(sep + join("node_modules", name))) return `${name}@${version}`;
  const files = listed?.filter((file) => !file.endsWith(".d.ts"));
  const isPlainList = files?.every((file) => !/[*!]/.test(file));
  const published = files && isPlainList ? files.map((file) => join(folder, file)) : [folder];
  return `${name}@${version} ${digestOf(published.flatMap((path) => codeDigests(path)).join())}`;
}

/** One line for each package that holds one of these modules, and for all that those depend on. */
export function packageVersions(moduleUrls: readonly string[]): string[] {
  const identities = new Map<string, string>();
  function visit(path: string | undefined): void {
    const facts = path && !identities.has(path) ? packageAround(path) : undefined;
    if (!facts || identities.has(facts.folder)) return;
    identities.set(facts.folder, identityOf(facts));
    for (const name of Object.keys({ ...facts.dependencies, ...facts.peerDependencies })) {
      visit(installedFrom(facts.folder, name));
    }
  }
  for (const url of moduleUrls) if (url.startsWith("file:")) visit(dirname(fileURLToPath(url)));
  return [...identities.values()].sort();
}
