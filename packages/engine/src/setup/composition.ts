import { posix } from "node:path";
import { decodePath, encodePath, SiteError } from "@kitchensink/core";
import { unknownKeys, validateSync } from "@kitchensink/core/host";
import * as v from "valibot";
import { isPlainObject } from "../data/map-children.ts";
import { staysInside } from "../files/paths.ts";

/** A plugin as the configuration asks for it. */
export interface PluginChoice {
  /** A package, a local file, or the plugin itself. */
  readonly plugin: unknown;
  readonly options: Readonly<Record<string, unknown>> | false | undefined;
  /** The keys that lead to this choice in the configuration, for diagnostics. */
  readonly path: readonly PropertyKey[];
}

export interface MountChoice {
  readonly prefix: string;
  /** The mount's folder, from the source folder: empty, or ending in `/`. */
  readonly folder: string;
  readonly title: string | undefined;
  readonly layout: PluginChoice;
  /** The mount's `settings`: keys to lay over the site's. */
  readonly overrides: Readonly<Record<string, unknown>>;
  /** The keys that lead to this mount in the configuration, for diagnostics. Empty for the root. */
  readonly path: readonly PropertyKey[];
}

export interface Composition {
  /** Every mount of the site, the root first. */
  readonly mounts: readonly MountChoice[];
  readonly extensions: readonly PluginChoice[];
  readonly warnings: readonly SiteError[];
}

const isPlugin = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "function" || (isPlainObject(value) && "name" in value);

const choice = v.custom(
  (value) =>
    Array.isArray(value)
      ? value.length <= 2 && isPlugin(value[0]) && (!value[1] || isPlainObject(value[1]))
      : isPlugin(value),
  'this names no plugin\nhint: write "package-name", "./local/file.tsx" or ["package-name", { "option": 1 }]',
);

export const mountSchema = v.object({
  at: v.pipe(v.string(), v.description("The URL prefix, such as /manual/")),
  source: v.pipe(v.string(), v.description("The folder, from the site's source folder")),
  layout: v.nullish(choice),
  title: v.nullish(v.string()),
  settings: v.nullish(
    v.custom<Record<string, unknown>>(isPlainObject, 'expected keys and their values, such as { "lang": "fr" }'),
  ),
});

const schema = v.object({
  layout: v.optional(choice),
  extensions: v.optional(v.array(choice), []),
  mounts: v.optional(v.array(mountSchema), []),
});

export const COMPOSITION_KEYS: readonly string[] = Object.keys(schema.entries);

export function pluginChoice(written: unknown, path: readonly PropertyKey[]): PluginChoice {
  const [plugin, options] = Array.isArray(written) ? written : [written];
  return { plugin, options: options ?? undefined, path };
}

function mountChoice(written: v.InferOutput<typeof mountSchema>, index: number, earlier: MountChoice[]): MountChoice {
  const fault = (key: string, message: string, hint: string): SiteError =>
    new SiteError(message, { path: ["mounts", index, key], hint });
  const at = decodePath(written.at).replace(/^\/+|\/+$/g, "");
  if (!staysInside(at)) throw fault("at", `a mount cannot be at "${written.at}"`, 'use a folder, such as "/manual/"');
  const prefix = `/${encodePath(at)}/`;
  const folder = posix.normalize(`${written.source.replaceAll("\\", "/")}/`).replace(/^\.\/$/, "");
  if (earlier.some((other) => other.prefix.toLowerCase() === prefix.toLowerCase())) {
    throw fault("at", `two mounts are at ${prefix}`, "give each its own prefix");
  }
  if (earlier.some((other) => other.folder === folder)) {
    throw fault("source", `the folder "${written.source}" is already in use`, "give each mount its own folder");
  }
  const layout = written.layout ? pluginChoice(written.layout, ["mounts", index, "layout"]) : earlier[0]?.layout;
  const overrides = Object.fromEntries(
    Object.entries(written.settings ?? {}).filter(([, value]) => value !== null && value !== undefined),
  );
  return {
    prefix,
    folder,
    title: written.title ?? undefined,
    layout: layout as PluginChoice,
    overrides,
    path: ["mounts", index],
  };
}

export function readComposition(data: Readonly<Record<string, unknown>>, defaultLayout: string): Composition {
  const written = validateSync(schema, data);
  const layout = pluginChoice(written.layout ?? defaultLayout, ["layout"]);
  const mounts: MountChoice[] = [{ prefix: "/", folder: "", title: undefined, layout, overrides: {}, path: [] }];
  for (const [index, each] of written.mounts.entries()) mounts.push(mountChoice(each, index, mounts));
  const warnings = ((data.mounts ?? []) as unknown[]).flatMap((each, index) =>
    unknownKeys(each, Object.keys(mountSchema.entries)).map((warning) => under(["mounts", index], warning)),
  );
  const extensions = written.extensions.map((each, index) => pluginChoice(each, ["extensions", index]));
  return { mounts, extensions, warnings };
}

/** An error about a part of the configuration, with its path made whole. */
export function under<Thrown>(path: readonly PropertyKey[], error: Thrown): Thrown {
  if (error instanceof AggregateError)
    return new AggregateError(error.errors.map((inner) => under(path, inner))) as Thrown;
  if (!(error instanceof SiteError)) return error;
  return new SiteError(error.message, { ...error.details, path: [...path, ...(error.details.path ?? [])] }) as Thrown;
}
