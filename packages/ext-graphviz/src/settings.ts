import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

export const DEFAULT_SECONDS = 30;

const seconds = v.pipe(
  v.number(),
  v.gtValue(0),
  v.maxValue(86_400),
  v.description("How long one Graphviz graph may take"),
);

/** The `graphvizSeconds` key of the configuration. */
export const graphvizSettings: PluginSettings<{ readonly graphvizSeconds: number | undefined }> = defineSettings({
  graphvizSeconds: v.optional(seconds),
});
