import { mkdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { identifyPlugin } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { type ConfigFile, openConfigFile } from "../config-edit/config-file.ts";
import { oneLine } from "../config-edit/json-text.ts";
import { addExtension, addLayout, excludeFolder, folderOf, newMount } from "../config-edit/plugin-edits.ts";
import { type Installed, installPlugin, isPath, uninstallPlugin } from "../install/install-plugin.ts";
import { manifestIn } from "../install/origin.ts";
import { projectAround } from "../install/site-project.ts";
import { checkEditedSite } from "../scaffold/editor-files.ts";
import { defaultPlugins } from "../site/default-plugins.ts";
import { findFolders } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";

interface AddFlags extends SiteFlags {
  readonly at?: string;
}

/** The mount's prefix; `undefined` for the root, which is the site itself. */
function readPrefix(at: string | undefined): string | undefined {
  const folder = folderOf(at ?? "");
  if (!/(?:^|\/)\.*(?:\/|$)|[\\:?#]/.test(folder)) return `/${folder}/`;
  if (folder === "") return undefined;
  throw new WrongCall(`a mount cannot be at "${at}"`, "give --at a folder, such as /manual/");
}

function lineToAdd({ language }: ConfigFile, kind: string, name: string, at: string | undefined): string {
  const [key, value] =
    kind === "extension" ? ["extensions", [name]] : at ? ["mounts", [newMount(name, at)]] : ["layout", name];
  if (language === "json") return `"${key}": ${oneLine(value)}`;
  if (language === "typescript") return `${key}: ${oneLine(value).replace(/"(\w+)": /g, "$1: ")},`;
  return `, ${key} = ${oneLine(value).replace(/"(\w+)": /g, "$1 = ")}`;
}

/** The folder, from the sources, of the package that a path is or lies in, where that is inside the site. */
function packageInside(spec: string, name: string, srcDir: string): string | undefined {
  if (!isPath(spec)) return undefined;
  for (let folder = resolve(spec); folder.startsWith(resolve(srcDir) + sep); folder = dirname(folder)) {
    const found = manifestIn(folder)?.name;
    if (found && (found === name || name.startsWith("."))) return relative(srcDir, folder).replaceAll(sep, "/");
  }
  return undefined;
}

function refuse({ added }: Installed, project: string): void {
  if (added) uninstallPlugin(added, project);
}

export async function run(spec: string, flags: AddFlags): Promise<ExitStatus> {
  const at = readPrefix(flags.at);
  const { srcDir, layout } = findFolders(flags);
  const [config, project, defaults] = [openConfigFile(flags, srcDir), projectAround(srcDir), defaultPlugins(layout)];
  const installed = await installPlugin(spec, project, config.folder);
  const { name } = installed;
  const file = join(config.folder, "kitchen-sink.json");
  const { kind, diagnostics } = await identifyPlugin(name, { srcDir, defaults, config: { file }, cache: false });
  if (!kind || (kind === "extension" && at)) refuse(installed, project);
  if (!kind) {
    printDiagnostics(diagnostics);
    return EXIT.siteFault;
  }
  if (kind === "extension" && at)
    throw new WrongCall(`${name} is an extension, and so serves every mount`, "leave out --at");
  const { json } = config;
  if (!json) {
    print([
      `To use it, add this to ${config.name}, or its item to the list that is there:`,
      `  ${lineToAdd(config, kind, name, at)}`,
    ]);
    return EXIT.ok;
  }
  const changes =
    kind === "layout" ? addLayout(json, name, at) : addExtension(json, name, defaults.extensions.includes(name));
  print(changes.length > 0 ? changes : `The site has ${name} already.`);
  const ownFolder = packageInside(spec, name, srcDir);
  if (ownFolder) print(excludeFolder(json, ownFolder));
  if (at && json.text.includes(oneLine(newMount(name, at)))) mkdirSync(join(srcDir, folderOf(at)), { recursive: true });
  config.save();
  return checkEditedSite(flags);
}
