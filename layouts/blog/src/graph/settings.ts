import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

/** Another site, which has a node of its own in the site graph. */
export interface LinkedSite {
  readonly baseURL: string;
  readonly siteTitle: string;
  readonly siteType: string;
}

const linkedSite = v.object({
  baseURL: v.string(),
  siteTitle: v.string(),
  siteType: v.optional(v.string(), "website"),
});

/** The `linkedSites` key of the configuration. */
export const blogSettings: PluginSettings<{ readonly linkedSites: readonly LinkedSite[] }> = defineSettings({
  linkedSites: v.optional(v.pipe(v.array(linkedSite), v.description("Other sites that join the site graph")), []),
});
