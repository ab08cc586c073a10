import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

/** The `search` key of the configuration. */
export const searchSettings: PluginSettings<{ readonly search: boolean }> = defineSettings({
  search: v.optional(v.pipe(v.boolean(), v.description("Whether a search index is built")), true),
});
