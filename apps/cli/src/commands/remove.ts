import { nearest } from "@kitchensink/core";
import type { SiteFlags } from "../arguments/flags.ts";
import { openConfigFile } from "../config-edit/config-file.ts";
import { namedPlugins, removePlugin } from "../config-edit/plugin-edits.ts";
import { isPath, packageOf, pathFrom, uninstallPlugin } from "../install/install-plugin.ts";
import { dependenciesIn } from "../install/origin.ts";
import { packageManagerOf } from "../install/package-manager.ts";
import { projectAround } from "../install/site-project.ts";
import { checkEditedSite } from "../scaffold/editor-files.ts";
import { defaultPlugins } from "../site/default-plugins.ts";
import { findFolders } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print } from "../terminal/report.ts";

export async function run(given: string, flags: SiteFlags): Promise<ExitStatus> {
  const { srcDir, layout } = findFolders(flags);
  const [config, project] = [openConfigFile(flags, srcDir), projectAround(srcDir)];
  const name = isPath(given) ? pathFrom(config.folder, given) : given;
  const owner = packageOf(name) ?? name;
  const isDefault = defaultPlugins(layout).extensions.includes(name);
  const { json } = config;
  if (!json) {
    // Uninstalling first would break the site until its owner has made the edit.
    print(
      isDefault
        ? `To turn it off, add ["${name}", false] to the extensions in ${config.name}.`
        : `Take "${name}" out of ${config.name}.`,
    );
    if (owner in dependenciesIn(project)) print(`Then run: ${packageManagerOf(project)} remove ${owner}`);
    return EXIT.ok;
  }
  const named = namedPlugins(json);
  if (!isDefault && !named.includes(name)) {
    const meant = nearest(name, named);
    const hint = meant ? `did you mean "${meant}"?` : `it names: ${named.join(", ") || "none"}`;
    throw new WrongCall(`${config.name} names no plugin "${name}"`, hint);
  }
  const changes = removePlugin(json, name, isDefault);
  config.save();
  print(changes.length > 0 ? changes : `${name} is off already.`);
  // One package may hold several plugins.
  if (!namedPlugins(json).some((other) => packageOf(other) === owner)) uninstallPlugin(owner, project);
  return checkEditedSite(flags);
}
