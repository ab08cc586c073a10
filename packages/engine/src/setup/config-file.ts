import { resolve } from "node:path";
import { type Diagnostic, decodeText, type Parsed, readJson, SiteError } from "@kitchensink/core";
import { isPlainObject } from "../data/map-children.ts";
import { diagnose, Failure, failure, type Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";
import { isInside, realPath } from "../files/paths.ts";
import { readIfPresent } from "../files/replace-file.ts";
import type { SiteOptions } from "../options.ts";

/** A configuration that is read but not yet validated. */
export interface RawConfig {
  readonly data: Readonly<Record<string, unknown>>;
  readonly locate: Locate;
  readonly warnings: readonly Diagnostic[];
}

/** The configuration's file, where that is a module to run. */
export function configModule({ config, untrusted }: SiteOptions): string | undefined {
  if (!config?.file || config.data !== undefined || !/\.[cm]?[jt]sx?$/i.test(config.file)) return undefined;
  if (!untrusted) return config.file;
  const hint = "write the configuration as data, such as JSON";
  throw failure("--untrusted runs no code from the site, and this configuration is code", hint, { file: config.file });
}

function readJsonConfig(file: string, { srcDir, untrusted }: SiteOptions): RawConfig {
  const folder = resolve(srcDir);
  if (untrusted && isInside(folder, file) && !isInside(realPath(folder), realPath(file))) {
    throw failure("--untrusted follows no link out of the source folder", "put the file itself there", { file });
  }
  const bytes = readIfPresent(file);
  if (!bytes) throw failure("there is no such configuration file", "check its path", { file });
  const { text, warning } = decodeText(bytes);
  let parsed: Parsed | undefined;
  const locate: Locate = ({ path, offset, length }) => {
    const span = path ? parsed?.locate(path) : offset === undefined ? undefined : { offset, length };
    return span ? locationIn(file, text, span.offset, span.length) : { file };
  };
  try {
    parsed = readJson(text);
  } catch (error) {
    throw new Failure(diagnose(error, undefined, locate));
  }
  const warnings: Diagnostic[] = warning ? [{ severity: "warning", message: warning, location: { file } }] : [];
  return { ...fromData(parsed.value, locate), warnings };
}

function fromData(value: unknown, locate: Locate): RawConfig {
  if (!isPlainObject(value)) {
    const hint = 'write an object, such as { "title": "My site" }; a module must export it as its default';
    throw new Failure(diagnose(new SiteError("the configuration is not an object", { hint }), undefined, locate));
  }
  // The Haskell KitchenSink writes `null` for a key that has no value.
  const present = Object.entries(value).filter(([, field]) => field !== null && field !== undefined);
  return { data: Object.fromEntries(present), locate, warnings: [] };
}

/** Reads the configuration, without validating it. `exported` is what its module exports, where it is one. */
export function readConfig(options: SiteOptions, exported: { readonly default?: unknown } | undefined): RawConfig {
  const { file, data } = options.config ?? {};
  const locate: Locate = ({ path }) => (path && options.config?.locate?.(path)) ?? (file ? { file } : undefined);
  if (exported) return fromData(exported.default, locate);
  return file && data === undefined ? readJsonConfig(file, options) : fromData(data ?? {}, locate);
}
