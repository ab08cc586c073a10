// Version 1.0 kept these plugins' keys in `Settings`. The schemas here are frozen as it had them, and serve only to
// fill those fields. Each key's owner declares it with `defineSettings`, and is free to let it take more.
import * as v from "valibot";
import { apiSchema } from "./api-schema.ts";

const text = v.optional(v.string());

export const pluginKeysSchema = v.object({
  /** @deprecated Use `licenseSettings.read()` from `@kitchensink/ext-license`. */
  license: v.optional(
    v.union([
      v.string(),
      v.object({ spdx: v.string(), holder: text, year: v.optional(v.union([v.number(), v.string()])) }),
    ]),
  ),
  /** @deprecated Use `blogSettings.read()` from `@kitchensink/layout-blog`. */
  linkedSites: v.optional(
    v.array(v.object({ baseURL: v.string(), siteTitle: v.string(), siteType: v.optional(v.string(), "website") })),
    [],
  ),
  /** @deprecated Use `markdownSettings.read()` from `@kitchensink/ext-markdown`. */
  permalink: text,
  /** @deprecated Use `searchSettings.read()` from `@kitchensink/ext-search`. */
  search: v.optional(v.boolean(), true),
  /** @deprecated Use `dhallSettings.read()` from `@kitchensink/ext-dhall`. */
  dhallRoot: text,
  /** @deprecated Use `dhallSettings.read()` from `@kitchensink/ext-dhall`, and `context.build.offline`. */
  dhall: v.optional(
    v.object({ offline: v.optional(v.boolean(), false), mirrors: v.optional(v.record(v.string(), v.string()), {}) }),
    {},
  ),
  /** @deprecated Use `serverSettings.read()` from `@kitchensink/server`. */
  commands: v.optional(v.array(v.object({ display: v.string(), handle: v.string(), exe: v.string() })), []),
  /** @deprecated Use `serverSettings.read()` from `@kitchensink/server`. */
  publishScript: text,
  /** @deprecated Use `serverSettings.read()` from `@kitchensink/server`. */
  api: v.optional(apiSchema, { tag: "NoProxying" }),
});

export type PluginKeys = v.InferOutput<typeof pluginKeysSchema>;
export type PluginKeysInput = v.InferInput<typeof pluginKeysSchema>;
