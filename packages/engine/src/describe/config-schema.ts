import type { Diagnostic, Schema } from "@kitchensink/core";
import { commonSettingsSchema, type Registry } from "@kitchensink/core/host";
import { DEPRECATED_FIELDS } from "../deprecated/plugin-keys.ts";
import { present } from "../diagnostics/present.ts";
import type { SiteOptions } from "../options.ts";
import { compositionSchema, mountSchema } from "../setup/composition.ts";
import { createSetup } from "../setup/create-setup.ts";
import { languageKeys } from "../setup/languages.ts";
import { declarationsOf, knownKeys, SITE_WIDE_KEYS } from "../setup/mount-settings.ts";
import type { JsonSchema } from "./json-schema.ts";
import { objectOf, type Properties, SchemaParts } from "./schema-parts.ts";

const OFF = { const: false, description: "Turns off an extension that is on by default" };

/** A plugin's name, alone or with options. Those of a plugin that the site uses are checked; any other's pass. */
function choiceOf(optionsByName: ReadonlyMap<string, JsonSchema>, ...alternatives: JsonSchema[]): JsonSchema {
  const name = { type: "string", examples: [...optionsByName.keys()] };
  const optionRules = [...optionsByName].map(([provider, options]) => ({
    if: { items: [{ const: provider }] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: { items: [true, { anyOf: [options, ...alternatives] }] },
  }));
  const items = [name, { anyOf: [{ type: "object" }, ...alternatives] }];
  return { anyOf: [name, { type: "array", items, minItems: 1, maxItems: 2, allOf: [true, ...optionRules] }] };
}

async function settingsOf(registries: readonly Registry[], parts: SchemaParts): Promise<Properties> {
  const declared = registries.flatMap(declarationsOf).flatMap(({ keys }) => Object.entries(keys));
  // A key's owner comes after its deprecated form, and so takes its place.
  const fields = new Map<string, Schema>([
    ...Object.entries({ ...commonSettingsSchema.entries, ...compositionSchema.entries }),
    ...DEPRECATED_FIELDS,
  ]);
  const properties = Object.fromEntries(knownKeys(registries).map((key): [string, JsonSchema] => [key, {}]));
  for (const [key, schema] of new Map([...fields, ...declared])) properties[key] = await parts.of(schema);
  return properties;
}

async function schemaOf(registries: readonly Registry[]): Promise<JsonSchema> {
  const parts = new SchemaParts();
  const layouts = new Map<string, Properties | undefined>();
  const extensions = new Map<string, JsonSchema>();
  for (const registry of registries) {
    const { provider, definition } = registry.layout;
    if (!layouts.has(provider)) layouts.set(provider, await parts.fieldsOf(definition.metaSchema));
    for (const { provider, optionsSchema } of registry.extensions) {
      const isListable = provider !== registry.layout.provider && provider !== "@kitchensink/core";
      if (!isListable || extensions.has(provider)) continue;
      extensions.set(provider, objectOf(optionsSchema && (await parts.fieldsOf(optionsSchema))));
    }
  }
  const settings: Properties = Object.assign(await settingsOf(registries, parts), ...[...layouts.values()].reverse());
  // A layout whose schema does not show its fields may take any key.
  const keysOf = (properties: Properties): JsonSchema => ({
    ...objectOf(properties),
    additionalProperties: [...layouts.values()].includes(undefined),
  });
  const layout = { $ref: "#/definitions/layout" };
  const overrides = Object.keys(settings)
    .filter((key) => !SITE_WIDE_KEYS.includes(key))
    .map((key) => [key, { $ref: `#/properties/${encodeURIComponent(key)}` }]);
  const mount = { ...(await parts.fieldsOf(mountSchema)), layout, settings: keysOf(Object.fromEntries(overrides)) };
  const language = keysOf({ ...Object.fromEntries(overrides), ...(await parts.fieldsOf(languageKeys)) });
  const layoutOptions = new Map([...layouts].map(([provider, fields]) => [provider, objectOf(fields)]));
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "The configuration of a Kitchen Sink site",
    ...keysOf({
      $schema: { type: "string" },
      ...settings,
      languages: { ...settings.languages, additionalProperties: language },
      layout,
      extensions: { description: "Packages or local files", type: "array", items: choiceOf(extensions, OFF) },
      mounts: {
        description: "Folders that are published under a prefix, each with its own layout",
        type: "array",
        items: { ...objectOf(mount), required: ["at", "source"] },
      },
    }),
    definitions: {
      ...parts.definitions,
      layout: { description: "A package or a local file", ...choiceOf(layoutOptions) },
    },
  };
}

/** A JSON Schema of a site's configuration, with the keys and options of the plugins that it uses. */
export async function describeConfig(
  options: SiteOptions,
): Promise<{ readonly schema: JsonSchema | undefined; readonly diagnostics: readonly Diagnostic[] }> {
  const { setup, diagnostics } = await createSetup(options);
  const schema = setup && (await schemaOf(setup.mounts.map(({ registry }) => registry)));
  return { schema, diagnostics: present(diagnostics, options) };
}
