import { dirname, resolve } from "node:path";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { SiteOptions } from "../options.ts";
import { compileLocalModules } from "./compile-local-modules.ts";
import { type Composition, readComposition } from "./composition.ts";
import { configModule, type RawConfig, readConfig } from "./config-file.ts";
import { describeEntries, importBundle, type LocalBundle, type ModuleExports } from "./local-bundle.ts";
import { checkLocalFile, localFile } from "./local-file.ts";
import type { WorkerSetup } from "./setup.ts";

/** The configuration, with the site's own code compiled and imported. */
export interface SiteModules {
  /** Where the paths of local plugins start. */
  readonly folder: string;
  readonly config: RawConfig;
  readonly composition: Composition;
  readonly bundle: LocalBundle | undefined;
  readonly modules: ReadonlyMap<string, ModuleExports>;
}

async function readWith(options: SiteOptions, bundle: LocalBundle | undefined): Promise<SiteModules> {
  const modules = bundle
    ? await importBundle(bundle).catch((error) => Promise.reject(new Failure(diagnose(error, describeEntries(bundle)))))
    : new Map<string, ModuleExports>();
  const config = readConfig(options, modules.get(configModule(options) ?? ""));
  const folder = options.config?.file ? dirname(options.config.file) : resolve(options.srcDir);
  try {
    const composition = readComposition({ ...config.data, ...options.config?.overrides }, options.defaults.layout);
    return { folder, config, composition, bundle, modules };
  } catch (error) {
    throw new Failure(diagnose(error, undefined, config.locate));
  }
}

function localPlugins({ composition, config, folder }: SiteModules, options: SiteOptions, seen: Set<string>): string[] {
  const choices = [...composition.mounts.map(({ layout }) => layout), ...composition.extensions];
  const files = choices.flatMap((choice) => {
    const file = localFile(choice, folder);
    if (!file) return [];
    seen.add(file);
    try {
      if (choice.options !== false) checkLocalFile(choice, file, options);
    } catch (error) {
      throw new Failure(diagnose(error, undefined, config.locate));
    }
    return choice.options === false ? [] : [file];
  });
  return [...new Set(files)];
}

/** Reads the configuration and imports the site's code. `seen` gets each file looked at, even where this throws. */
export async function readSiteModules(options: SiteOptions, seen: Set<string>): Promise<SiteModules> {
  const compile = (entries: readonly string[]): Promise<LocalBundle> => compileLocalModules(entries, options, seen);
  const entries = [configModule(options) ?? []].flat();
  const first = await readWith(options, entries.length > 0 ? await compile(entries) : undefined);
  const plugins = localPlugins(first, options, seen);
  return plugins.length > 0 ? readWith(options, await compile([...entries, ...plugins])) : first;
}

/** A worker's `SiteModules`: those that the main thread read, whatever has happened to the files since. */
export function recallSiteModules(options: SiteOptions, { bundle, written }: WorkerSetup): Promise<SiteModules> {
  return readWith({ ...options, config: { ...options.config, data: written } }, bundle);
}
