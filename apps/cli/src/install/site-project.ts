import { existsSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { writeNewFiles } from "../scaffold/templates.ts";
import { ownManifest } from "../version.ts";
import { dependenciesIn, manifestIn, ONE_PACKAGE } from "./origin.ts";
import { provideOwnPackages } from "./own-packages.ts";

const COMMAND_PACKAGE = "@kitchensink/cli";

/** The folder of a site's package.json: the nearest from the sources up to the working directory, or else that. */
export function projectAround(srcDir: string): string {
  const [sources, top] = [resolve(srcDir), process.cwd()];
  if (!sources.startsWith(top + sep)) return sources;
  for (let folder = sources; folder !== top; folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return top;
}

export interface SiteProject {
  /** A line for each file that was written or kept. */
  readonly written: readonly string[];
  /** What to install, where the project has a package.json of its own that lacks Kitchen Sink. */
  readonly missing: string | undefined;
}

/** Gives a site a package.json that installs the running command. One that is there is left as it is. */
export async function setUpProject(project: string): Promise<SiteProject> {
  const listed = dependenciesIn(project);
  if (ONE_PACKAGE in listed || COMMAND_PACKAGE in listed) return { written: [], missing: undefined };
  const { dependencies, written } = await provideOwnPackages(project);
  const [name, spec] = Object.entries(dependencies)[0] ?? [COMMAND_PACKAGE, `^${ownManifest().version}`];
  const missing = manifestIn(project) && `${name}@${spec}`;
  const manifest = {
    private: true,
    type: "module",
    scripts: { start: "kitchen-sink serve", build: "kitchen-sink produce" },
    dependencies: { [name]: spec },
  };
  const files = { "package.json": `${JSON.stringify(manifest, null, 2)}\n` };
  return { written: [...writeNewFiles(project, files), ...written], missing };
}
