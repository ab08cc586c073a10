import { readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { COMMAND_FOLDER, folderOfPackage } from "../install/origin.ts";
import { ownManifest } from "../version.ts";

/** The packages that a local plugin can import with nothing installed, and that are meant for plugins. */
const FOR_PLUGINS = /^(?:@kitchensink\/|(?:preact|valibot|dhall-ts)$)/;

/** The declaration file among the conditions of one entry of `exports`. */
function declarationsIn(conditions: unknown): string | undefined {
  if (typeof conditions === "string") return /\.d\.m?ts$/.test(conditions) ? conditions : undefined;
  const { types, import: imported } = Object(conditions);
  return (types ?? imported) && declarationsIn(types ?? imported);
}

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

function pathsOf(name: string, folder: string | undefined): [string, string[]][] {
  if (!folder) return [];
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports ?? {}).flatMap(([subpath, conditions]): [string, string[]][] => {
    const file = declarationsIn(conditions);
    return file ? [[name + subpath.slice(1), [withSlashes(join(folder, file))]]] : [];
  });
}

/** The compiler options under which an editor finds the types of the command's own packages, and Node's. */
export function typeLocations(): Record<string, unknown> {
  const names = Object.keys(ownManifest().dependencies).filter((name) => FOR_PLUGINS.test(name));
  const paths = [
    ...pathsOf("@kitchensink/cli", COMMAND_FOLDER),
    ...names.flatMap((name) => pathsOf(name, folderOfPackage(name))),
  ];
  const nodeTypes = folderOfPackage("@types/node");
  return {
    paths: Object.fromEntries(paths),
    ...(nodeTypes && { typeRoots: [withSlashes(dirname(nodeTypes))], types: ["node"] }),
  };
}
