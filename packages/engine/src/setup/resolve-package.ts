import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SiteError } from "@kitchensink/core";
import { isInside, realPath } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";

/** Importing a package runs it, so a stranger's configuration may name only those that are meant as plugins. */
const PLUGIN_NAME = /^(?:@kitchensink\/|(?:@[\w.-]+\/)?kitchensink-)[\w-]+(?:\/[\w-]+)*$/;

/** Gives the URL that `name` has when imported from the first of `parents` that can see it. */
export type ResolveFrom = (name: string, parents: readonly string[]) => string | undefined;

/** Loaded on demand, as a site with no plugins of its own needs none of it. */
export async function loadResolver(): Promise<ResolveFrom> {
  const { moduleResolve } = await import("import-meta-resolve");
  return (name, parents) => {
    for (const parent of parents) {
      try {
        return moduleResolve(name, new URL(parent)).href;
      } catch {
        // The next parent may have it.
      }
    }
    return undefined;
  };
}

/** Most sites install nothing, and a lookup that fails takes Node's resolver a millisecond for each default plugin. */
function mayResolveFrom(folder: string, name: string): boolean {
  if (!PLUGIN_NAME.test(name) || existsSync(`${folder}/node_modules`) || existsSync(`${folder}/package.json`))
    return true;
  return dirname(folder) !== folder && mayResolveFrom(dirname(folder), name);
}

/** The URL of a plugin's package: from the site's folder, or else among the command's own packages. */
export async function resolvePackage(name: string, { srcDir, defaults, untrusted }: SiteOptions): Promise<string> {
  const folder = realPath(resolve(srcDir));
  if (!untrusted) {
    const ofSite = mayResolveFrom(folder, name) ? [pathToFileURL(folder + sep).href] : [];
    const parents = [...ofSite, defaults.resolveFrom, pathToFileURL(process.cwd() + sep).href];
    const known = ofSite.length === 0 ? defaults.urls?.get(name) : undefined;
    const url = known ?? (await loadResolver())(name, parents);
    if (url) return url;
    const hint = `run "npm install ${name}" in the site's folder; the name of a local file starts with "./"`;
    throw new SiteError(`cannot find the package "${name}"`, { hint });
  }
  const resolveFrom = await loadResolver();
  const url = PLUGIN_NAME.test(name) ? resolveFrom(name, [defaults.resolveFrom]) : undefined;
  const isInSite = (file: string): boolean => isInside(folder, fileURLToPath(file));
  if (url && (!isInSite(url) || isInSite(defaults.resolveFrom))) return url;
  throw new SiteError(`--untrusted loads only the plugins that are installed with the command, and not "${name}"`, {
    hint: "install it beside the command, outside the source folder",
  });
}

export interface PackageFacts {
  readonly folder: string;
  readonly name: string;
  readonly version: string | undefined;
  readonly files?: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** The package that holds a file or a folder. */
export function packageAround(path: string): PackageFacts | undefined {
  const manifest = join(path, "package.json");
  const facts = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  if (facts.name) return { ...facts, folder: path };
  return dirname(path) === path ? undefined : packageAround(dirname(path));
}
