import type { Diagnostic } from "@kitchensink/core";
import { settingsSchema } from "@kitchensink/core/host";
import type { DefaultPlugins } from "@kitchensink/engine";
import { type ConfigSource, evaluate, findConfig, literal } from "dhall-ts/node";
import type { ConfigChoice, FoundConfig } from "../site/config-choice.ts";
import { framed } from "../terminal/frames.ts";
import { toJsonForm } from "./alternatives.ts";
import { packageText, type Reach, readDhall } from "./read-dhall.ts";

type Keys = Readonly<Record<string, unknown>>;

const isRecord = (value: unknown): value is Keys => typeof value === "object" && !!value && !Array.isArray(value);

/**
 * A Dhall list cannot hold options of different types, so they stand apart in `options`: by the plugin's name,
 * or by a mount's `at`. This puts each beside its plugin, as the JSON form has it.
 */
function withOptionsInPlace({ options, ...config }: Keys, defaults: DefaultPlugins): { data: Keys; unused: string[] } {
  if (!isRecord(options)) return { data: options === undefined ? config : { ...config, options }, unused: [] };
  const unused = new Set(Object.keys(options));
  const configured = (plugin: unknown, key = plugin): unknown => {
    if (typeof key !== "string" || !Object.hasOwn(options, key)) return plugin;
    unused.delete(key);
    return [plugin, options[key]];
  };
  const { layout = defaults.layout, extensions = [], mounts = [] } = config;
  if (!Array.isArray(extensions) || !Array.isArray(mounts)) return { data: config, unused: [] };
  const changedDefaults = defaults.extensions.filter((name) => unused.has(name) && !extensions.includes(name));
  const data = {
    ...config,
    layout: configured(layout),
    mounts: mounts.map((mount) =>
      isRecord(mount) && Object.hasOwn(options, String(mount.at))
        ? { ...mount, layout: configured(mount.layout ?? layout, mount.at) }
        : { ...mount, layout: configured(mount.layout) },
    ),
    extensions: [...extensions, ...changedDefaults].map((name) => configured(name)),
  };
  return { data, unused: [...unused] };
}

function sourceOf(choice: ConfigChoice): ConfigSource {
  if ("file" in choice) return { origin: "file", file: choice.file };
  const expression = choice.isFromVariable ? undefined : choice.expression;
  return findConfig({ expression, variable: "KITCHEN_SINK_CONFIG" }) as ConfigSource;
}

export async function readSiteConfig(
  choice: ConfigChoice,
  defaults: DefaultPlugins,
  reach: Reach,
): Promise<FoundConfig> {
  const { data, diagnostics, files } = await readDhall(sourceOf(choice), "Site", reach);
  if (!data) return { diagnostics, files };
  const { value, locate, redact } = data;
  const file = "file" in choice ? choice.file : undefined;
  const json = toJsonForm(value, settingsSchema);
  if (!isRecord(json))
    return { source: { file, data: json ?? [], imports: files, locate }, diagnostics, files, redact };
  const placed = withOptionsInPlace(json, defaults);
  const faults = placed.unused.map(
    (name): Diagnostic => ({
      severity: "error",
      message: redact(`there are options for "${name}", which the site does not use`),
      hint: 'list it in "extensions", or name a layout or a mount\'s "at"',
      location: locate(["options", name]),
    }),
  );
  if (faults.length > 0) return { diagnostics: faults.map(framed), files };
  return { source: { file, data: placed.data, imports: files, locate }, diagnostics, files, redact };
}

export function siteType(): Promise<string> {
  return evaluate<string>("Site.Type", { variables: { Site: literal(packageText("Site")) } });
}
