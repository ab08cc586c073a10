import { type Layout, type PluginSettings, type Settings, SiteError, validate } from "@kitchensink/core";
import { commonSettingsSchema, type Registry, schemaFields, unknownKeys, validateSync } from "@kitchensink/core/host";
import { DEPRECATED_KEYS, deprecatedSettings } from "../deprecated/plugin-keys.ts";
import type { SiteOptions } from "../options.ts";
import { COMPOSITION_KEYS, under } from "./composition.ts";
import type { MountChoice, PluginChoice } from "./mount-choice.ts";

type Keys = Readonly<Record<string, unknown>>;

/** One URL leads to all mounts, so none can have its own. */
export const SITE_WIDE_KEYS = ["publishURL", "basePath", ...COMPOSITION_KEYS];

export function declarationsOf({ layout, extensions }: Registry): PluginSettings[] {
  return [...new Set([...extensions, layout].flatMap(({ definition }) => definition.settings ?? []))];
}

function declaredKeys(registry: Registry): string[] {
  return declarationsOf(registry).flatMap(({ keys }) => Object.keys(keys));
}

function keysOfMount(registry: Registry): string[] {
  const ofLayout = schemaFields(registry.layout.definition.metaSchema) ?? [];
  return [...Object.keys(commonSettingsSchema.entries), ...declaredKeys(registry), ...ofLayout];
}

/** Every top-level key that the configuration of a site with these mounts may have. */
export function knownKeys(registries: readonly Registry[]): string[] {
  return [...new Set([...registries.flatMap(keysOfMount), ...COMPOSITION_KEYS, ...DEPRECATED_KEYS])];
}

/** A language's settings go to all its mounts, so a key is known where any of them knows it. */
export function unknownLanguageKeys(languages: unknown, known: readonly string[]): SiteError[] {
  return Object.entries(languages ?? {}).flatMap(([code, keys]) =>
    unknownKeys(keys, [...known, "label", "prefixed"]).map((warning) => under(["languages", code], warning)),
  );
}

function faultsIn(error: unknown): unknown[] {
  return error instanceof AggregateError ? error.errors : [error];
}

/** Moves each fault about one of `keys` to where those keys are written. */
function placeFaults(error: unknown, keys: Keys, path: readonly PropertyKey[]): AggregateError {
  const isAboutKeys = (fault: unknown): boolean =>
    fault instanceof SiteError && (fault.details.path?.[0] ?? "") in keys;
  return new AggregateError(faultsIn(error).map((fault) => (isAboutKeys(fault) ? under(path, fault) : fault)));
}

/** The keys that plugins declare stay as written, and each declaration's `read` takes them through its schema. */
function settingsOf(
  data: Keys,
  keys: readonly string[],
  checks: readonly PluginSettings[],
  options: SiteOptions,
): Settings {
  const declared = Object.fromEntries(Object.entries(data).filter(([key]) => keys.includes(key)));
  const faults: unknown[] = [];
  function attempt<Values>(read: () => Values): Values | undefined {
    try {
      return read();
    } catch (error) {
      return void faults.push(...faultsIn(error));
    }
  }
  const common = attempt(() => validateSync(commonSettingsSchema, data));
  for (const { schema } of checks) attempt(() => validateSync(schema, data));
  const deprecated = attempt(() => deprecatedSettings(data, declared, options));
  if (faults.length > 0) throw new AggregateError(faults);
  return { ...declared, ...deprecated, ...common } as Settings;
}

/** The settings before extensions have offered their defaults, when a key that a plugin requires may be absent yet. */
export function statedSettings(data: Keys, registry: Registry, options: SiteOptions): Settings {
  const isStated = ({ keys }: PluginSettings): boolean => Object.keys(keys).every((key) => key in data);
  return settingsOf(data, declaredKeys(registry), declarationsOf(registry).filter(isStated), options);
}

/** The top-level keys with the layout's own options over them, as its schema sees them. */
async function readMeta(layout: Layout, choice: PluginChoice, data: Keys, warnings: SiteError[]): Promise<unknown> {
  const fields = schemaFields(layout.metaSchema);
  const options = choice.options || {};
  const optionsPath = [...choice.path, 1];
  if (fields) warnings.push(...unknownKeys(options, fields).map((warning) => under(optionsPath, warning)));
  const isWanted = (key: string): boolean => fields?.includes(key) ?? !COMPOSITION_KEYS.includes(key);
  const input = { ...Object.fromEntries(Object.entries(data).filter(([key]) => isWanted(key))), ...options };
  return validate(layout.metaSchema, input).catch((error) => Promise.reject(placeFaults(error, options, optionsPath)));
}

/** What one mount makes of the configuration: its settings, and the `meta` of its layout. */
export async function configureMount(
  { layout, overrides, path, language, sharesFolderOf }: MountChoice,
  registry: Registry,
  site: { readonly data: Keys; readonly options: SiteOptions; readonly warnings: SiteError[] },
): Promise<{ readonly settings: Settings; readonly meta: unknown }> {
  const overridesPath = [...path, "settings"];
  const languagePath = ["languages", language?.code ?? ""];
  const placeOf = (key: string): PropertyKey[] => (language && key in language.keys ? languagePath : overridesPath);
  const siteWide = SITE_WIDE_KEYS.find((key) => key in overrides);
  if (siteWide) {
    const hint = "set it at the top of the configuration";
    throw new SiteError(`"${siteWide}" is the same for every mount`, { path: [...placeOf(siteWide), siteWide], hint });
  }
  if (schemaFields(registry.layout.definition.metaSchema) && !sharesFolderOf) {
    const written = Object.fromEntries(Object.entries(overrides).filter(([key]) => placeOf(key) === overridesPath));
    site.warnings.push(...unknownKeys(written, keysOfMount(registry)).map((one) => under(overridesPath, one)));
  }
  const data = { ...site.data, ...overrides };
  try {
    const settings = settingsOf(data, declaredKeys(registry), declarationsOf(registry), site.options);
    return { settings, meta: await readMeta(registry.layout.definition, layout, data, site.warnings) };
  } catch (error) {
    throw placeFaults(placeFaults(error, { ...language?.keys }, languagePath), overrides, overridesPath);
  }
}
