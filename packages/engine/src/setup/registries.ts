import type { Diagnostic, Extension } from "@kitchensink/core";
import { createRegistry, type Provided, type Registry } from "@kitchensink/core/host";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { SiteOptions } from "../options.ts";
import { pluginChoice, readComposition, under } from "./composition.ts";
import type { PluginChoice } from "./mount-choice.ts";
import { type PluginLoader, providerOf } from "./plugins.ts";
import type { SiteModules } from "./site-modules.ts";

/** The registry of each mount, the root first. */
export type Registries = readonly [Registry, ...Registry[]];

/** The `layout`, `extensions` and `languages` that `defaultSettings` offer, such as those that a moved site calls for. */
export interface OfferedPlugins {
  readonly layout?: unknown;
  readonly extensions?: unknown;
  readonly languages?: unknown;
  readonly lang?: unknown;
}

/** An offered layout stands in for the default one, so the configuration's own choice still wins. */
export function withOfferedLayout(site: SiteModules, offered: OfferedPlugins, options: SiteOptions): SiteModules {
  const { layout, languages, lang } = offered;
  if (!layout && !languages) return site;
  const stated = { ...site.config.data, ...options.config?.overrides };
  return { ...site, composition: readComposition({ layout, languages, lang, ...stated }, options.defaults.layout) };
}

/** Loads the plugins, and makes each mount's registry. It throws the faults of all of them at once. */
export async function createRegistries(
  site: SiteModules,
  loader: PluginLoader,
  options: SiteOptions,
  offered: OfferedPlugins = {},
): Promise<Registries> {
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
  // An offered extension counts as listed, unless the configuration has a word on it.
  const listed = composition.extensions.map(providerOf);
  const offers = (Array.isArray(offered.extensions) ? offered.extensions : []).map((each) => pluginChoice(each, []));
  const taken: PluginChoice[] = [];
  for (const choice of offers)
    if (!listed.includes(providerOf(choice)) && (await loader.canLoad(choice))) taken.push(choice);
  const [layouts, defaults, loaded] = await Promise.all([
    loadAll(
      composition.mounts.map(({ layout }) => layout),
      (choice) => loader.layout(choice),
    ),
    loadAll(
      wanted.map((name) => pluginChoice(name, [])),
      extension,
    ),
    loadAll([...taken, ...composition.extensions.filter((choice) => choice.options !== false)], extension),
  ]);
  // Of two with one name, the later is the site's own.
  const isReplaced = ({ definition, provider }: Provided<Extension>, index: number): boolean =>
    !listed.includes(provider) && loaded.slice(index + 1).some((other) => other.definition.name === definition.name);
  const extensions = loaded.filter((each, index) => !isReplaced(each, index));
  const registries = layouts.map((layout) => createRegistry({ layout, defaults, extensions }));
  const location = config.locate({ path: ["extensions"] });
  faults.push(...registries.flatMap(({ clashes }) => clashes.map((clash) => ({ ...clash, location }))));
  if (faults.length > 0) throw new Failure(faults);
  return registries as [Registry, ...Registry[]];
}
