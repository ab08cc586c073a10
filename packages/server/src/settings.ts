import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";
import { type ApiConfig, apiSchema } from "./gateway/api-schema.ts";

export interface ServerSettings {
  /** The buttons of the DEV toolbar. */
  readonly commands: readonly { readonly display: string; readonly handle: string; readonly exe: string }[];
  /** The program behind the toolbar's publish button. */
  readonly publishScript?: string | undefined;
  /** Which requests are passed on, and to where. */
  readonly api: ApiConfig;
}

/** The keys of a site's configuration that the server reads. */
export const serverSettings: PluginSettings<ServerSettings> = defineSettings({
  commands: v.optional(v.array(v.object({ display: v.string(), handle: v.string(), exe: v.string() })), []),
  publishScript: v.optional(v.pipe(v.string(), v.description("The program behind the DEV toolbar's publish button"))),
  api: v.optional(apiSchema, { tag: "NoProxying" }),
});
