import { posix } from "node:path";
import { decodePath, encodePath, SiteError } from "@kitchensink/core";
import { unknownKeys, validateSync } from "@kitchensink/core/host";
import * as v from "valibot";
import { isPlainObject } from "../data/map-children.ts";
import { staysInside } from "../files/paths.ts";
import { languagesSchema, withLanguages } from "./languages.ts";
import type { MountChoice, PluginChoice } from "./mount-choice.ts";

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

const version = v.pipe(v.string(), v.description("What the switcher calls this version of a manual"));

export const mountSchema = v.object({
  at: v.pipe(v.string(), v.description("The URL prefix, such as /manual/")),
  source: v.pipe(v.string(), v.description("The folder, from the site's source folder")),
  layout: v.nullish(choice),
  title: v.nullish(v.string()),
  version: v.nullish(version),
  versionOf: v.nullish(v.pipe(v.string(), v.description("For an older version of a manual: the current one's prefix"))),
  settings: v.nullish(
    v.custom<Record<string, unknown>>(isPlainObject, 'expected keys and their values, such as { "lang": "fr" }'),
  ),
});

export const compositionSchema = v.object({
  layout: v.optional(choice),
  extensions: v.optional(v.array(choice), []),
  mounts: v.optional(v.array(mountSchema), []),
  languages: v.optional(languagesSchema, {}),
  version: v.optional(version),
});

export const COMPOSITION_KEYS: readonly string[] = Object.keys(compositionSchema.entries);

export function pluginChoice(written: unknown, path: readonly PropertyKey[]): PluginChoice {
  const [plugin, options] = Array.isArray(written) ? written : [written];
  return { plugin, options: options ?? undefined, path };
}

const prefixOf = (at: string): string => `/${encodePath(decodePath(at))}/`.replace(/\/+/g, "/");

/** The mount that an older version names. */
function currentVersion(at: string, index: number, earlier: readonly MountChoice[]): MountChoice {
  const candidates = earlier.filter(({ versionOf }) => versionOf === undefined);
  const current = candidates.find(({ prefix }) => prefix === prefixOf(at));
  if (current) return current;
  throw new SiteError(`no mount before this one has the current version at "${at}"`, {
    path: ["mounts", index, "versionOf"],
    hint: `use one of ${candidates.map(({ prefix }) => prefix).join(", ")}`,
  });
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
  const current = written.versionOf ? currentVersion(written.versionOf, index, earlier) : undefined;
  const inherited = (current ?? earlier[0])?.layout;
  const layout = written.layout ? pluginChoice(written.layout, ["mounts", index, "layout"]) : inherited;
  const overrides = Object.fromEntries(
    Object.entries(written.settings ?? {}).filter(([, value]) => value !== null && value !== undefined),
  );
  return {
    prefix,
    folder,
    title: written.title ?? current?.title,
    version: written.version ?? (current && at.split("/").at(-1)),
    versionOf: current?.prefix,
    layout: layout as PluginChoice,
    overrides: { ...current?.overrides, ...overrides },
    path: ["mounts", index],
  };
}

export function readComposition(data: Readonly<Record<string, unknown>>, defaultLayout: string): Composition {
  const written = validateSync(compositionSchema, data);
  const layout = pluginChoice(written.layout ?? defaultLayout, ["layout"]);
  const mounts: MountChoice[] = [
    { prefix: "/", folder: "", title: undefined, version: written.version, layout, overrides: {}, path: [] },
  ];
  for (const [index, each] of written.mounts.entries()) mounts.push(mountChoice(each, index, mounts));
  const warnings = ((data.mounts ?? []) as unknown[]).flatMap((each, index) =>
    unknownKeys(each, Object.keys(mountSchema.entries)).map((warning) => under(["mounts", index], warning)),
  );
  const extensions = written.extensions.map((each, index) => pluginChoice(each, ["extensions", index]));
  return { mounts: withLanguages(mounts, written.languages, data.lang), extensions, warnings };
}

/** An error about a part of the configuration, with its path made whole. */
export function under<Thrown>(path: readonly PropertyKey[], error: Thrown): Thrown {
  if (error instanceof AggregateError)
    return new AggregateError(error.errors.map((inner) => under(path, inner))) as Thrown;
  if (!(error instanceof SiteError)) return error;
  return new SiteError(error.message, { ...error.details, path: [...path, ...(error.details.path ?? [])] }) as Thrown;
}
