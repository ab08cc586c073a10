// What `add` and `remove` change in a JSON configuration. Each gives a sentence for each change that it made.
import { type JsonText, oneLine, type Path } from "./json-text.ts";

type Mount = Readonly<Record<string, unknown>>;

const nameOf = (choice: unknown): unknown => (Array.isArray(choice) ? choice[0] : choice);
const isOff = (choice: unknown): boolean => Array.isArray(choice) && choice[1] === false;

/** A prefix without its slashes, which is also the folder of a new mount. */
export const folderOf = (at: unknown): string => String(at).replace(/^\/+|\/+$/g, "");

function listAt<Item>(config: JsonText, key: string): Item[] {
  const list = config.get([key]);
  return Array.isArray(list) ? list : [];
}

export function addExtension(config: JsonText, name: string, isDefault: boolean): string[] {
  const extensions = listAt(config, "extensions");
  const index = extensions.findIndex((choice) => nameOf(choice) === name);
  if (index < 0 ? isDefault : !isOff(extensions[index])) return [];
  if (index < 0) config.push(["extensions"], name);
  else if (isDefault) config.delete(["extensions", index]);
  else config.set(["extensions", index], name);
  return [`${name} is now one of the site's extensions.`];
}

export function newMount(name: string, at: string): Mount {
  return { at: `/${folderOf(at)}/`, source: folderOf(at), layout: name };
}

/** `at` is the prefix of a mount, which is made where there is none; without it, the layout is the site's. */
export function addLayout(config: JsonText, name: string, at: string | undefined): string[] {
  const index = listAt<Mount>(config, "mounts").findIndex((mount) => at && folderOf(mount?.at) === folderOf(at));
  if (at && index < 0) {
    config.push(["mounts"], newMount(name, at));
    return [`The folder "${folderOf(at)}" is now published at /${folderOf(at)}/, in the layout ${name}.`];
  }
  const path: Path = at ? ["mounts", index, "layout"] : ["layout"];
  const former = config.get(path);
  if (nameOf(former) === name) return [];
  config.set(path, name);
  return [`${name} is now the layout of ${at ?? "the site"}${former ? `, in place of ${oneLine(former)}` : ""}.`];
}

/** Keeps the sources of a plugin's package, in a folder of the site, from being published as articles. */
export function excludeFolder(config: JsonText, folder: string): string[] {
  if (listAt(config, "exclude").includes(`${folder}/**`)) return [];
  config.push(["exclude"], `${folder}/**`);
  return [`The package's own folder, "${folder}", is now excluded from the site.`];
}

/** Every plugin that the configuration names. */
export function namedPlugins(config: JsonText): string[] {
  const layouts = [config.get(["layout"]), ...listAt<Mount>(config, "mounts").map((mount) => mount?.layout)];
  return [...listAt(config, "extensions"), ...layouts].map(nameOf).filter((name) => typeof name === "string");
}

export function removePlugin(config: JsonText, name: string, isDefault: boolean): string[] {
  const changes: string[] = [];
  function remove(path: Path, where: string): void {
    changes.push(`Removed ${oneLine(config.get(path))} from ${where}.`);
    config.delete(path);
  }
  for (const [index, choice] of [...listAt(config, "extensions").entries()].reverse()) {
    if (nameOf(choice) === name && !isOff(choice)) remove(["extensions", index], '"extensions"');
  }
  for (const [index, mount] of [...listAt<Mount>(config, "mounts").entries()].reverse()) {
    if (nameOf(mount?.layout) !== name) continue;
    // A mount that says more than `add` wrote is its owner's, and stays.
    const isAsAdded = Object.keys(mount).length === 3 && mount.source === folderOf(mount.at);
    if (isAsAdded) remove(["mounts", index], '"mounts"');
    else remove(["mounts", index, "layout"], `the mount at ${mount.at}`);
  }
  if (nameOf(config.get(["layout"])) === name) remove(["layout"], '"layout"');
  if (isDefault && !namedPlugins(config).includes(name)) {
    config.push(["extensions"], [name, false]);
    changes.push(`${name}, which is on by default, is now off.`);
  }
  return changes;
}
