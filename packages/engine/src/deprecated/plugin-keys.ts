// Fills the fields of `Settings` and `BuildFacts` that version 1.0 had for particular plugins.
import { resolve } from "node:path";
import type { BuildFacts, Settings } from "@kitchensink/core";
import { commonSettingsSchema, settingsSchema, validateSync } from "@kitchensink/core/host";
import * as v from "valibot";
import { isPlainObject } from "../data/map-children.ts";
import { isInside } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";

type Keys = Readonly<Record<string, unknown>>;

export const DEPRECATED_FIELDS = Object.entries(settingsSchema.entries).filter(
  ([key]) => !(key in commonSettingsSchema.entries),
);

/** These keys stay known, and checked, on a site that does not use the plugin that owns them. */
export const DEPRECATED_KEYS: readonly string[] = DEPRECATED_FIELDS.map(([key]) => key);

/** `declared` has the keys that a plugin has checked. A form of one that only its owner knows is left as written. */
export function deprecatedSettings(data: Keys, declared: Keys, { offline }: SiteOptions): Keys {
  const fields = DEPRECATED_FIELDS.filter(([key, field]) => !(key in declared) || v.is(field, declared[key]));
  const values: Record<string, unknown> = validateSync(v.object(Object.fromEntries(fields)), data);
  for (const [key, value] of Object.entries(values)) {
    if (isPlainObject(value) && isPlainObject(declared[key])) values[key] = { ...declared[key], ...value };
  }
  return offline && values.dhall ? { ...values, dhall: { ...values.dhall, offline } } : values;
}

/** For each deprecated fact, its value where a mount has these settings. */
export function deprecatedFacts(settings: Settings, options: SiteOptions): Pick<BuildFacts, "dhallRoot"> {
  const [srcDir, dhallRoot] = [resolve(options.srcDir), resolve(settings.dhallRoot ?? ".")];
  return { dhallRoot: options.untrusted && !isInside(srcDir, dhallRoot) ? srcDir : dhallRoot };
}

/** The URL prefixes that the `api` key passes to another server, so that `check` takes no link there for broken. */
export function proxiedPrefixes({ api }: Settings): string[] {
  if (api.tag === "SlashApiProxyList") return api.contents.map(({ prefix }) => prefix);
  return api.tag === "NoProxying" ? [] : ["/api"];
}
