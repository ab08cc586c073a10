import { requireEnvironment } from "../environment.ts";
import { type InputOf, type OutputOf, objectSchema } from "../schemas/object-schema.ts";
import { type Schema, validateSync } from "../schemas/schema.ts";
import type { Settings } from "./settings.ts";

/** Top-level keys of the configuration that a plugin owns. Export it, and other plugins can read them typed. */
export interface PluginSettings<Values = unknown, Input = unknown> {
  /** The schema of each key, by the key's name. */
  readonly keys: Readonly<Record<string, Schema>>;
  /** The schema of all the keys as one object, which passes over any other key. */
  readonly schema: Schema<Values, Input>;
  /** The keys' values in `settings`, such as `site.settings`. By default, those of the mount that is being built. */
  read(settings?: Settings): Values;
}

/**
 * Declares top-level keys of the configuration, for the `settings` of an extension or a layout. Each has a Standard
 * Schema, which gets `undefined` where the key is absent. A bad value is then an error at its own line, and a mount
 * may override the key.
 *
 * @example
 * export const eventSettings = defineSettings({ calendarName: v.optional(v.string(), "Events") });
 *
 * export default defineExtension({
 *   name: "events",
 *   apiVersion: 1,
 *   settings: eventSettings,
 *   slots: (site) => ({ "body-end": [rawHtml(escapeHtml(eventSettings.read(site.settings).calendarName))] }),
 * });
 */
export function defineSettings<Keys extends Readonly<Record<string, Schema>>>(
  keys: Keys,
): PluginSettings<OutputOf<Keys>, InputOf<Keys>> {
  const schema = objectSchema(keys);
  const known = new WeakMap<Settings, OutputOf<Keys>>();
  return {
    keys,
    schema,
    read(settings = requireEnvironment("read(), with no settings given,").settings) {
      let values = known.get(settings);
      if (!values) {
        values = validateSync(schema, settings);
        known.set(settings, values);
      }
      return values;
    },
  };
}
