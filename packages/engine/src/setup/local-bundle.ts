import { pathFrom } from "../files/paths.ts";
import { importScript } from "./import-script.ts";

/**
 * A site's own modules as one script. Being one, it has a single copy of a module that two of them import; being
 * text, it goes to workers as it is, and Node's module cache never holds an earlier version of it.
 */
export interface LocalBundle {
  readonly folder: string;
  readonly entries: readonly string[];
  readonly code: string;
  readonly sourceMap: string;
  /** The digest of each file in it, by absolute path. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The URLs of the packages that it imports. */
  readonly packages: readonly string[];
  /** For each entry, the absolute paths of the stylesheets that it imports, however indirectly. */
  readonly stylesheets: Readonly<Record<string, readonly string[]>>;
}

export type ModuleExports = { readonly default?: unknown };

/** What each entry exports, by its absolute path. */
export async function importBundle(bundle: LocalBundle): Promise<ReadonlyMap<string, ModuleExports>> {
  const modules = await importScript(bundle.code, bundle.sourceMap, bundle.folder);
  return new Map(bundle.entries.map((file, index) => [file, modules[`m${index}`] as ModuleExports]));
}

export function describeEntries({ entries, folder }: LocalBundle): string {
  return entries.map((file) => `./${pathFrom(folder, file)}`).join(" or ");
}
