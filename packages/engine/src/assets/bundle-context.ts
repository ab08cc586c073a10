import { basename } from "node:path";
import type { Setup } from "../setup/setup.ts";
import { Confinement } from "./confinement.ts";
import { CopiedFiles } from "./copied-files.ts";
import type { InputLog } from "./input-log.ts";

/** What the parts of our esbuild plugin share during one run. */
export interface BundleContext {
  readonly setup: Setup;
  readonly platform: "browser" | "node";
  readonly inputs: InputLog;
  readonly confinement: Confinement;
  readonly copies: CopiedFiles;
  /** The files that a list or an import has named. */
  readonly named: Set<string>;
  /** The text of each module that is no file, by its name. */
  readonly generated: Map<string, string>;
  /** The file of this name in a list that holds `file`. A list's files find each other wherever each one lies. */
  listedBeside(file: string, name: string): string | undefined;
}

/** The part of the plugin API that a bundled script can import. */
function coreForBrowsers(basePath: string): string {
  return `export const url = (link) => (/^\\/(?!\\/)/.test(link) ? ${JSON.stringify(basePath)} + link : link);`;
}

/** Each of `lists` holds absolute paths. */
export function bundleContext(
  setup: Setup,
  platform: BundleContext["platform"],
  lists: readonly (readonly string[])[],
  inputs: InputLog,
): BundleContext {
  return {
    setup,
    platform,
    inputs,
    confinement: new Confinement(setup, lists.flat()),
    copies: new CopiedFiles(setup.build.srcDir, inputs),
    named: new Set(lists.flat()),
    generated: new Map([["@kitchensink/core", coreForBrowsers(setup.basePath)]]),
    listedBeside: (file, name) =>
      lists
        .filter((list) => list.includes(file))
        .flat()
        .find((other) => basename(other) === name),
  };
}
