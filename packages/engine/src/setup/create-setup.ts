import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildFacts, type Diagnostic, type Extension, hasErrors, type Settings } from "@kitchensink/core";
import {
  basePathOf,
  createRegistry,
  type Provided,
  type Registry,
  schemaFields,
  unknownKeys,
} from "@kitchensink/core/host";
import { deprecatedFacts } from "../deprecated/plugin-keys.ts";
import { asWarning, diagnose, Failure, failure } from "../diagnostics/from-error.ts";
import type { SiteOptions } from "../options.ts";
import { type PluginChoice, pluginChoice, under } from "./composition.ts";
import { configModule } from "./config-file.ts";
import { configureMount, knownKeys, statedSettings } from "./mount-settings.ts";
import { PluginLoader, providerOf } from "./plugins.ts";
import { folderContext, gatherDefaults, isOriginalSite } from "./settings.ts";
import type { Mount, Setup, WorkerSetup } from "./setup.ts";
import { readSiteModules, recallSiteModules, type SiteModules } from "./site-modules.ts";

export interface SetupResult {
  /** Absent where there is an error. */
  readonly setup: Setup | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of the configuration, the local plugins and what they import. */
  readonly files: ReadonlySet<string>;
  /** Absolute paths that extensions read, or missed, for their default settings. They may be sources too. */
  readonly settingsFiles: ReadonlySet<string>;
}

/** Every fault is reported before the first one stops the build. */
async function createRegistries(site: SiteModules, loader: PluginLoader, options: SiteOptions): Promise<Registry[]> {
  const { composition, config } = site;
  const faults: Diagnostic[] = [];
  async function loadAll<Plugin>(choices: readonly PluginChoice[], load: (choice: PluginChoice) => Promise<Plugin>) {
    const attempt = (choice: PluginChoice): Promise<Plugin | undefined> =>
      load(choice).catch(
        (error) => void faults.push(...diagnose(under(choice.path, error), providerOf(choice), config.locate)),
      );
    return (await Promise.all(choices.map(attempt))).filter((plugin) => plugin !== undefined);
  }
  const extension = (choice: PluginChoice): Promise<Provided<Extension>> => loader.extension(choice);
  const turnedOff = composition.extensions.filter((choice) => choice.options === false).map(providerOf);
  const wanted = options.defaults.extensions.filter((name) => !turnedOff.includes(name));
  const [layouts, defaults, extensions] = await Promise.all([
    loadAll(
      composition.mounts.map(({ layout }) => layout),
      (choice) => loader.layout(choice),
    ),
    loadAll(
      wanted.map((name) => pluginChoice(name, [])),
      extension,
    ),
    loadAll(
      composition.extensions.filter((choice) => choice.options !== false),
      extension,
    ),
  ]);
  const registries = layouts.map((layout) => createRegistry({ layout, defaults, extensions }));
  const location = config.locate({ path: ["extensions"] });
  faults.push(...registries.flatMap(({ clashes }) => clashes.map((clash) => ({ ...clash, location }))));
  if (faults.length > 0) throw new Failure(faults);
  return registries;
}

function buildFacts(options: SiteOptions, settings: Settings): BuildFacts {
  const { srcDir, vars = {}, untrusted = false, offline = false } = options;
  const folders = { srcDirAsGiven: srcDir, srcDir: resolve(srcDir), workingDirectory: resolve() };
  return { ...folders, vars, untrusted, offline, ...deprecatedFacts(settings, options) };
}

async function assemble(
  site: SiteModules,
  options: SiteOptions,
  { files, settingsFiles }: { readonly files: ReadonlySet<string>; readonly settingsFiles: Set<string> },
  found: Diagnostic[],
  given: WorkerSetup | undefined,
): Promise<Setup> {
  const { config, composition, bundle } = site;
  const loader = new PluginLoader(options, site.folder, site.modules, given?.packages);
  const registries = (await createRegistries(site, loader, options)) as [Registry, ...Registry[]];
  const layouts = registries.map(({ layout }) => layout.definition);
  const known = knownKeys(registries);
  const warnings = [...composition.warnings, ...loader.warnings];
  if (layouts.every(({ metaSchema }) => schemaFields(metaSchema))) warnings.push(...unknownKeys(config.data, known));
  try {
    const stated = { ...config.data, ...options.config?.overrides };
    const context = folderContext(options, statedSettings(stated, registries[0], options), "", found, settingsFiles);
    const defaultSettings = given?.defaultSettings ?? (await gatherDefaults(registries[0], context));
    const data = { ...defaultSettings, ...stated };
    const mounts: Mount[] = [];
    for (const [index, choice] of composition.mounts.entries()) {
      const registry = registries[index] as Registry;
      const rendererIds = new Map([...registry.renderers].map(([id, { definition }]) => [definition, id]));
      const { settings, meta } = await configureMount(choice, registry, { data, options, warnings });
      const { prefix, folder, title } = choice;
      mounts.push({ index, prefix, folder, title, registry, rendererIds, settings, meta });
    }
    const { settings } = mounts[0] as Mount;
    const written = configModule(options) ? undefined : config.data;
    return {
      options,
      build: buildFacts(options, settings),
      config: data,
      settings,
      basePath: basePathOf(settings),
      mounts: mounts as [Mount, ...Mount[]],
      isOriginal: isOriginalSite(config.data, known),
      workerSetup: { bundle, packages: loader.packages, written, defaultSettings },
      files,
    };
  } catch (error) {
    throw new Failure(diagnose(error, undefined, config.locate));
  } finally {
    found.push(...config.warnings, ...diagnose(new AggregateError(warnings), undefined, config.locate).map(asWarning));
  }
}

/** Reads the configuration and loads the plugins. A worker passes the main thread's `workerSetup`. */
export async function createSetup(options: SiteOptions, workerSetup?: WorkerSetup): Promise<SetupResult> {
  const files = new Set([options.config?.file ?? [], options.config?.imports ?? []].flat());
  const looked = { files, settingsFiles: new Set<string>() };
  const diagnostics: Diagnostic[] = [];
  try {
    if (!statSync(options.srcDir, { throwIfNoEntry: false })?.isDirectory()) {
      throw failure(`there is no folder "${options.srcDir}"`, "give --srcDir the site's source folder");
    }
    const site = await (workerSetup ? recallSiteModules(options, workerSetup) : readSiteModules(options, files));
    const setup = await assemble(site, options, looked, diagnostics, workerSetup);
    return { setup: hasErrors(diagnostics) ? undefined : setup, diagnostics, ...looked };
  } catch (error) {
    return { setup: undefined, diagnostics: [...diagnostics, ...diagnose(error)], ...looked };
  }
}
