import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

export interface DhallSettings {
  /** Where relative imports start, from the working directory. */
  readonly dhallRoot: string | undefined;
  /** How remote imports are read. */
  readonly dhall: { readonly offline: boolean; readonly mirrors: Readonly<Record<string, string>> };
}

const offline = v.pipe(v.boolean(), v.description("Refuses remote imports that are not cached"));
const mirrors = v.pipe(
  v.record(v.string(), v.string()),
  v.description("For each URL prefix, a folder to read it from"),
);

/** The keys of the configuration that say how the imports of Dhall sections are found. */
export const dhallSettings: PluginSettings<DhallSettings> = defineSettings({
  dhallRoot: v.optional(
    v.pipe(v.string(), v.description("Where relative Dhall imports start; default: the working directory")),
  ),
  dhall: v.optional(v.object({ offline: v.optional(offline, false), mirrors: v.optional(mirrors, {}) }), {}),
});
