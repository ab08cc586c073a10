import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { SiteError } from "@kitchensink/core";
import { WrongCall } from "../terminal/exit-status.ts";
import { print } from "../terminal/report.ts";
import { ownManifest } from "../version.ts";
import { dependenciesIn, findOrigin, folderOfPackage, manifestIn } from "./origin.ts";
import { TARBALL_FOLDER } from "./own-packages.ts";
import { packageManagerOf, runPackageManager } from "./package-manager.ts";
import { setUpProject } from "./site-project.ts";

/** A package's name, a path inside the package, and a version or a tag. */
const BY_NAME = /^((?:@[\w.-]+\/)?\w[\w.-]*)((?:\/[\w.-]+)*)(@.+)?$/;
const MODULE_FILE = /\.[cm]?[jt]sx?$/i;
const TARBALL = /\.(?:tgz|tar\.gz)$/i;

/** A plugin that is ready to load. */
export interface Installed {
  /** What the configuration calls it. */
  readonly name: string;
  /** The dependency that was added for it, if one was. */
  readonly added?: string | undefined;
}

/** A path from one folder to a file, as the configuration and package.json write it. */
export function pathFrom(folder: string, path: string): string {
  const between = relative(folder, resolve(path)).replaceAll(sep, "/");
  return between.startsWith("../") ? between : `./${between}`;
}

/** Whether an argument names something on the disk. A bare word is a package, though a folder may have its name. */
export function isPath(spec: string): boolean {
  const isFile = (TARBALL.test(spec) && !/^\w+:\/\//.test(spec)) || (MODULE_FILE.test(spec) && existsSync(spec));
  return isFile || /^(?:\.\.?(?:[/\\]|$)|[/\\]|[a-z]:[/\\])/i.test(spec);
}

export function packageOf(name: string): string | undefined {
  return BY_NAME.exec(name)?.[1];
}

/** A tarball is copied into the project, since a fresh clone must be able to install it too. */
function localSpec(path: string, project: string): string {
  if (!TARBALL.test(path)) return pathFrom(project, path);
  const copy = join(project, TARBALL_FOLDER, basename(path));
  mkdirSync(dirname(copy), { recursive: true });
  if (resolve(path) !== copy) copyFileSync(path, copy);
  return pathFrom(project, copy);
}

async function install(spec: string, project: string): Promise<Installed> {
  const isInstalled = folderOfPackage("@kitchensink/cli", project) !== undefined;
  const manager = packageManagerOf(project);
  const needsOnePackage = !("@kitchensink/cli" in dependenciesIn(project)) && findOrigin().kind !== "registry";
  if (!isInstalled && needsOnePackage && manager !== "npm") {
    const hint = "use npm for this site, or install @kitchensink/cli from a registry";
    throw new SiteError(`this site uses ${manager}, and Kitchen Sink's tarball and git URL install with npm`, { hint });
  }
  const { written, missing } = await setUpProject(project);
  print(written);
  // A plugin imports core from the site's own packages. Those go first, or npm would ask a registry for that peer.
  if (missing) runPackageManager(project, "add", [missing]);
  else if (!isInstalled) runPackageManager(project, "install", []);
  const before = dependenciesIn(project);
  runPackageManager(project, "add", [spec]);
  const after = Object.entries(dependenciesIn(project));
  const [name] =
    after.find(([key, value]) => before[key] !== value) ??
    after.find(([key, value]) => key === packageOf(spec) || value.endsWith(spec.replace(/^\.\//, ""))) ??
    [];
  if (!name) throw new SiteError(`cannot tell which package "${spec}" is`, { hint: "add it again, by its name" });
  return { name, added: name in before ? undefined : name };
}

/** Installs what an argument of `add` names, unless it is a module of the site's, or is installed already. */
export async function installPlugin(spec: string, project: string, configFolder: string): Promise<Installed> {
  if (isPath(spec)) {
    if (!existsSync(spec)) throw new WrongCall(`there is no file "${spec}"`, "check its path");
    if (MODULE_FILE.test(spec)) return { name: pathFrom(configFolder, spec) };
    if (TARBALL.test(spec) || manifestIn(spec)) return install(localSpec(spec, project), project);
    throw new WrongCall(`"${spec}" is no plugin`, "give a package's name, folder or tarball, or a .ts or .js file");
  }
  const [, name, subpath = "", version] = BY_NAME.exec(spec) ?? [];
  if (!name) return install(spec, project);
  const isShipped = name.startsWith("@kitchensink/") && name in ownManifest().dependencies;
  const isThere = name in dependenciesIn(project) && existsSync(join(project, "node_modules", name));
  if (!version && (isShipped || isThere)) return { name: spec };
  return { ...(await install(name + (version ?? ""), project)), name: name + subpath };
}

/** Removes a dependency of the project, with the copy of its tarball that `installPlugin` made. */
export function uninstallPlugin(name: string, project: string): void {
  const spec = dependenciesIn(project)[name]?.replace(/^file:/, "");
  if (spec === undefined) return;
  runPackageManager(project, "remove", [name]);
  const tarball = resolve(project, spec);
  if (dirname(tarball) === join(project, TARBALL_FOLDER)) rmSync(tarball, { force: true });
}
