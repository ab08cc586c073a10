import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The name of the whole repository as one package, which is what a tarball or a git URL installs. */
export const ONE_PACKAGE = "kitchen-sink";

/** How the running command came to be here. `folder` is the root of the one package, or of the checkout. */
export type Origin =
  | { readonly kind: "registry" }
  | { readonly kind: "url"; readonly url: string }
  | { readonly kind: "tarball" | "checkout"; readonly folder: string };

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly packageManager?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

export const COMMAND_FOLDER = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));

/** A git URL in any of npm's forms, or the URL of a tarball. */
const URL_SPEC = /^(?:git(?:\+\w+)?:|https?:|github:|gitlab:|bitbucket:|git@|[\w-]+\/[\w.-]+(?:#|$))/;

function readIfThere<Data>(file: string): Data | undefined {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")) : undefined;
}

export function manifestIn(folder: string): Manifest | undefined {
  return readIfThere(join(folder, "package.json"));
}

export function dependenciesIn(folder: string): Record<string, string> {
  const manifest = manifestIn(folder);
  return { ...manifest?.dependencies, ...manifest?.devDependencies };
}

/** The URL that a project installed the one package from, at the commit that it got. A global install records none. */
function installedUrl(packageFolder: string): string | undefined {
  const [project = packageFolder] = packageFolder.split(`${sep}node_modules${sep}`);
  const written = dependenciesIn(project)[ONE_PACKAGE];
  if (!written || !URL_SPEC.test(written) || /^[^:]*\.tgz$/.test(written)) return undefined;
  type Lockfile = { packages?: Record<string, { resolved?: string }> };
  const installed = readIfThere<Lockfile>(join(project, "node_modules/.package-lock.json"))?.packages;
  const commit = /#[\da-f]{40}$/.exec(installed?.[`node_modules/${ONE_PACKAGE}`]?.resolved ?? "")?.[0];
  // The new package.json will be committed, so it gets no password or token.
  const url = written.replace(/^((?:git\+)?https?:\/\/)[^/]*@/, "$1");
  return commit ? url.replace(/#.*/, "") + commit : url;
}

export function findOrigin(commandFolder: string = COMMAND_FOLDER): Origin {
  const parent = dirname(commandFolder);
  const folder = dirname(parent);
  const isOurs = ["apps", "standalone"].includes(basename(parent)) && manifestIn(folder)?.name === ONE_PACKAGE;
  if (!isOurs) return { kind: "registry" };
  if (basename(parent) === "apps") return { kind: "checkout", folder };
  const url = installedUrl(folder);
  return url ? { kind: "url", url } : { kind: "tarball", folder };
}

/** Where the command's own copy of a package is. */
export function folderOfPackage(name: string, from: string = COMMAND_FOLDER): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : folderOfPackage(name, dirname(from));
}
