import { existsSync, readdirSync } from "node:fs";
import { relative, sep } from "node:path";
import { provideOwnPackages } from "../install/own-packages.ts";
import { type PackageKind, packageManifest } from "../scaffold/package-manifest.ts";
import { readTemplate, writeNewFiles } from "../scaffold/templates.ts";
import { findFolders, hasConfig, isFolder } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print } from "../terminal/report.ts";

const PACKAGE_NAME = /^(?:@[a-z\d][a-z\d._-]*\/)?([a-z][a-z\d]*(?:-[a-z\d]+)*)$/;
const CONVENTIONAL_PREFIX = /^(?:kitchen-?sink-)?(?:(?:ext|extension|layout)-)?(?=[a-z])/;

/** A site can use the package from its source, with nothing to install. */
function stepsInSite(kind: PackageKind, folder: string, key: string): string[] {
  const { srcDir } = findFolders({});
  if (!hasConfig(srcDir)) return [];
  const path = relative(srcDir, folder).replaceAll(sep, "/");
  const isInside = !path.startsWith("..");
  const entry = `"${isInside ? "./" : ""}${path}/src/index.tsx"`;
  return [
    "",
    `To use it in this site, run "kitchen-sink add ./${folder}/src/index.tsx", or add to the configuration:`,
    kind === "layout" ? `  "layout": ${entry},` : `  "extensions": [${entry}],`,
    ...(isInside ? [`  "exclude": ["${path}/**"],`] : []),
    ...(kind === "layout"
      ? []
      : ["and to an article:", `  =ext:${key}.json`, '  {"title": "Hello", "items": ["one"]}']),
  ];
}

export async function run(kind: PackageKind, name: string): Promise<ExitStatus> {
  const folder = PACKAGE_NAME.exec(name)?.[1];
  if (!folder) {
    throw new WrongCall(`"${name}" cannot name a package`, "use lower-case letters, digits and hyphens: my-recipes");
  }
  if (existsSync(folder) && !(isFolder(folder) && readdirSync(folder).length === 0)) {
    throw new WrongCall(`"${folder}" is there already`, "give another name");
  }
  const key = folder.replace(CONVENTIONAL_PREFIX, "");
  const own = await provideOwnPackages(folder);
  const files = {
    "package.json": packageManifest(kind, name, own.dependencies),
    ...readTemplate("package"),
    ...readTemplate(kind, { name, key }),
  };
  print([...writeNewFiles(folder, files), ...own.written]);
  print(["", "To build and test it:", `  cd ${folder} && npm install && npm test`, ...stepsInSite(kind, folder, key)]);
  return EXIT.ok;
}
