import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

/** The keys of the configuration that plain Markdown follows. */
export const markdownSettings: PluginSettings<{ readonly permalink: string | undefined }> = defineSettings({
  permalink: v.optional(
    v.pipe(v.string(), v.description("The URL pattern of plain Markdown, such as /:section/:year/:slug/")),
  ),
});
