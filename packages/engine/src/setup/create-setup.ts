import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildFacts, type Diagnostic, hasErrors, type Settings } from "@kitchensink/core";
import { basePathOf, type Registry, schemaFields, unknownKeys } from "@kitchensink/core/host";
import { deprecatedFacts } from "../deprecated/plugin-keys.ts";
import { asWarning, diagnose, Failure, failure } from "../diagnostics/from-error.ts";
import type { SiteOptions } from "../options.ts";
import { configModule } from "./config-file.ts";
import { configureMount, knownKeys, statedSettings, unknownLanguageKeys } from "./mount-settings.ts";
import { PluginLoader } from "./plugins.ts";
import { createRegistries, withOfferedLayout } from "./registries.ts";
import { folderContext, gatherDefaults, isOriginalSite } from "./settings.ts";
import type { Mount, Setup, WorkerSetup } from "./setup.ts";
import { readSiteModules, recallSiteModules, type SiteModules } from "./site-modules.ts";

export interface SetupResult {
  /** The setup, which is absent where the configuration or a plugin has an error. */
  readonly setup: Setup | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of the configuration, the local plugins and what they import. */
  readonly files: ReadonlySet<string>;
  /** Absolute paths that extensions read, or missed, for their default settings. They may be sources too. */
  readonly settingsFiles: ReadonlySet<string>;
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
  const { config, bundle } = site;
  const loader = new PluginLoader(options, site.folder, site.modules, given?.packages);
  const stated = { ...config.data, ...options.config?.overrides };
  let registries = given ? undefined : await createRegistries(site, loader, options);
  let defaultSettings = given?.defaultSettings ?? {};
  try {
    if (registries) {
      const settings = statedSettings(stated, registries[0], options);
      defaultSettings = await gatherDefaults(registries[0], folderContext(options, settings, "", found, settingsFiles));
    }
  } catch (error) {
    throw new Failure(diagnose(error, undefined, config.locate));
  }
  const { composition } = withOfferedLayout(site, defaultSettings, options);
  if (!registries || defaultSettings.layout || defaultSettings.extensions || defaultSettings.languages) {
    registries = await createRegistries({ ...site, composition }, loader, options, defaultSettings);
  }
  found.push(...loader.findings);
  const layouts = registries.map(({ layout }) => layout.definition);
  const known = knownKeys(registries);
  const warnings = [...composition.warnings, ...loader.warnings];
  if (layouts.every(({ metaSchema }) => schemaFields(metaSchema))) {
    warnings.push(...unknownKeys(config.data, known), ...unknownLanguageKeys(config.data.languages, known));
  }
  try {
    const data = { ...defaultSettings, ...stated };
    const mounts: Mount[] = [];
    for (const [index, choice] of composition.mounts.entries()) {
      const registry = registries[index] as Registry;
      const rendererIds = new Map([...registry.renderers].map(([id, { definition }]) => [definition, id]));
      const { settings, meta } = await configureMount(choice, registry, { data, options, warnings });
      const { layout: _layout, overrides: _overrides, path: _path, ...place } = choice;
      mounts.push({ ...place, index, registry, rendererIds, settings, meta });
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
      packageStylesheets: loader.stylesheets,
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
