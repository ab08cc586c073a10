import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

/** The `mathBrackets` key of the configuration. A site that another generator's files describe has it on by default. */
export const mathSettings: PluginSettings<{ readonly mathBrackets: boolean }> = defineSettings({
  mathBrackets: v.optional(v.pipe(v.boolean(), v.description("Whether \\(x\\) and \\[x\\] are formulas")), false),
});
