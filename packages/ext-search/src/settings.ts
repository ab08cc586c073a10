import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

const DESCRIPTION = 'Whether a search index is built. "pagefind" has Pagefind build it';

/** The `search` key of the configuration. */
export const searchSettings: PluginSettings<{ readonly search: boolean | "pagefind" }> = defineSettings({
  search: v.optional(v.pipe(v.union([v.boolean(), v.literal("pagefind")]), v.description(DESCRIPTION)), true),
});
