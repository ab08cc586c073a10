import {
  API_VERSION,
  type Diagnostic,
  type Extension,
  type ExtensionFactory,
  hasErrors,
  type Layout,
  SiteError,
} from "@kitchensink/core";
import {
  extensionFaults,
  layoutFaults,
  type PluginFault,
  type Provided,
  schemaFields,
  unknownKeys,
} from "@kitchensink/core/host";
import { Failure } from "../diagnostics/from-error.ts";
import type { SiteOptions } from "../options.ts";
import { describeFaults } from "./check-plugin.ts";
import { under } from "./composition.ts";
import { importPackage } from "./import-package.ts";
import type { ModuleExports } from "./local-bundle.ts";
import { localFile } from "./local-file.ts";
import type { PluginChoice } from "./mount-choice.ts";
import { resolvePackage } from "./resolve-package.ts";

function checkApiVersion({ apiVersion }: { readonly apiVersion?: number }, provider: string): void {
  if (apiVersion === API_VERSION) return;
  const message = `${provider} is for version ${apiVersion} of the plugin API, and this is version ${API_VERSION}`;
  if (apiVersion === undefined) {
    throw new SiteError(`${provider} names no apiVersion`, { hint: `add "apiVersion: ${API_VERSION}" to it` });
  }
  throw new SiteError(message, { hint: apiVersion > API_VERSION ? "upgrade Kitchen Sink" : `upgrade ${provider}` });
}

function isLayout(value: unknown): value is Layout {
  return typeof value === "object" && value !== null && "metaSchema" in value && "siteTargets" in value;
}

/** Whether a value is meant as a layout, though it may lack a member. */
function resemblesLayout(value: unknown): value is Layout {
  return typeof value === "object" && value !== null && ("metaSchema" in value || "extraSectionTypes" in value);
}

/** Turns the configuration's choices into layouts and extensions. */
export class PluginLoader {
  /** The URL of each package that was loaded, by its name. */
  readonly packages: Map<string, string>;
  /** The absolute paths of the stylesheets that each of those packages imports. */
  readonly stylesheets = new Map<string, readonly string[]>();
  readonly warnings: SiteError[] = [];
  /** What is wrong in the plugins' own definitions, and does not stop them from loading. */
  readonly findings: Diagnostic[] = [];
  readonly #options: SiteOptions;
  readonly #folder: string;
  readonly #localModules: ReadonlyMap<string, ModuleExports>;

  constructor(
    options: SiteOptions,
    folder: string,
    localModules: ReadonlyMap<string, ModuleExports>,
    resolved: ReadonlyMap<string, string> = new Map(),
  ) {
    this.#options = options;
    this.#folder = folder;
    this.#localModules = localModules;
    this.packages = new Map(resolved);
  }

  /** Whether a package is installed. A host with plugins of its own choice may lack one that is only offered. */
  async canLoad({ plugin }: PluginChoice): Promise<boolean> {
    try {
      return (
        typeof plugin !== "string" || this.packages.has(plugin) || Boolean(await resolvePackage(plugin, this.#options))
      );
    } catch (error) {
      if (error instanceof SiteError) return false;
      throw error;
    }
  }

  async layout(choice: PluginChoice): Promise<Provided<Layout>> {
    const { definition, provider } = await this.#load(choice);
    if (!resemblesLayout(definition)) {
      const hint = 'its default export must come from defineLayout; an extension goes in "extensions"';
      throw new SiteError(`${provider} is not a layout`, { hint });
    }
    checkApiVersion({ apiVersion: API_VERSION, ...definition }, provider);
    this.#report(layoutFaults(definition), choice);
    for (const brought of definition.extensions ?? []) checkApiVersion(brought, provider);
    return {
      definition: definition.extraSectionTypes ? definition : { ...definition, extraSectionTypes: [] },
      provider,
    };
  }

  async extension(choice: PluginChoice): Promise<Provided<Extension>> {
    const { definition: exported, provider } = await this.#load(choice);
    const isFactory = typeof exported === "function";
    if (!isFactory && Object.keys(choice.options || {}).length > 0) {
      throw new SiteError(`${provider} takes no options`, { hint: "give its name alone" });
    }
    const definition = isFactory ? this.#configure(exported as ExtensionFactory<unknown>, choice) : exported;
    if (typeof definition !== "object" || definition === null || !("name" in definition) || isLayout(definition)) {
      const hint = 'its default export must come from defineExtension or withOptions; a layout goes in "layout"';
      throw new SiteError(`${provider} is not an extension`, { hint });
    }
    checkApiVersion(definition as Extension, provider);
    this.#report(extensionFaults(definition as Extension), choice);
    const { optionsSchema } = exported as Partial<ExtensionFactory>;
    return { definition: definition as Extension, provider, optionsSchema };
  }

  /** Says which kind of plugin a choice is, and throws where it is neither, or is for another version of the API. */
  async kindOf(choice: PluginChoice): Promise<"layout" | "extension"> {
    const { definition } = await this.#load(choice);
    const kind = resemblesLayout(definition) ? "layout" : "extension";
    const { optionsSchema } = Object(definition) as Partial<ExtensionFactory>;
    // An extension that needs options cannot be made before the site gives them.
    if (!(await optionsSchema?.["~standard"].validate({}))?.issues) await this[kind](choice);
    return kind;
  }

  #report(faults: readonly PluginFault[], choice: PluginChoice): void {
    const diagnostics = describeFaults(faults, providerOf(choice), localFile(choice, this.#folder));
    if (hasErrors(diagnostics)) throw new Failure(diagnostics);
    this.findings.push(...diagnostics);
  }

  #configure(factory: ExtensionFactory<unknown>, { options, path }: PluginChoice): Extension {
    const fields = factory.optionsSchema && schemaFields(factory.optionsSchema);
    if (fields) this.warnings.push(...unknownKeys(options, fields).map((warning) => under([...path, 1], warning)));
    try {
      return factory(options || {});
    } catch (error) {
      throw under([1], error);
    }
  }

  async #load(choice: PluginChoice): Promise<Provided<unknown>> {
    const { plugin } = choice;
    if (typeof plugin !== "string") return { definition: plugin, provider: providerOf(choice) };
    const file = localFile(choice, this.#folder);
    if (file) return { definition: this.#localModules.get(file)?.default, provider: plugin };
    const url = this.packages.get(plugin) ?? (await resolvePackage(plugin, this.#options));
    this.packages.set(plugin, url);
    const { module, stylesheets } = await importPackage(url, this.#options);
    this.stylesheets.set(plugin, stylesheets);
    return { definition: module?.default, provider: plugin };
  }
}

/** What errors call a plugin. */
export function providerOf({ plugin }: PluginChoice): string {
  return typeof plugin === "string" ? plugin : (plugin as { readonly name?: string }).name || "the configuration";
}
