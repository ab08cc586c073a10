import { resolve } from "node:path";
import { type Diagnostic, type FolderContext, type Settings, SiteError } from "@kitchensink/core";
import type { Registry } from "@kitchensink/core/host";
import { diagnose } from "../diagnostics/from-error.ts";
import { isInside, realPath } from "../files/paths.ts";
import { sourceProvider } from "../files/source-provider.ts";
import type { SiteOptions } from "../options.ts";

type Keys = Readonly<Record<string, unknown>>;

const ORIGINAL_KEYS = ["title", "publishURL", "twitterLogin", "linkedSites", "commands", "publishScript", "api"];

/** Whether a configuration was written for the Haskell KitchenSink, which never read subfolders. */
export function isOriginalSite(data: Keys, known: readonly string[]): boolean {
  const isNew = (key: string): boolean => known.includes(key) && !ORIGINAL_KEYS.includes(key);
  return "commands" in data && "api" in data && !Object.keys(data).some(isNew);
}

/** A file that a plugin asks for. Under `--untrusted` it must lie in the source folder, links followed. */
export function readForPlugin(path: string, options: SiteOptions, limit?: number): Buffer | undefined {
  const { srcDir, untrusted } = options;
  const file = resolve(srcDir, path);
  if (untrusted && !isInside(realPath(resolve(srcDir)), realPath(file))) {
    throw new SiteError(`--untrusted reads no file outside the source folder, such as ${path}`, {
      hint: "move it into the source folder",
    });
  }
  return sourceProvider(options).read(file, limit);
}

/** The context of a plugin that looks at a mount's folder. `reads` gets each absolute path that it reads or misses. */
export function folderContext(
  options: SiteOptions,
  settings: Settings,
  folder: string,
  found: Diagnostic[],
  reads: Set<string>,
): FolderContext {
  function readFile(path: string, limit?: number): Buffer | undefined {
    reads.add(resolve(options.srcDir, path));
    return readForPlugin(path, options, limit);
  }
  return {
    settings,
    srcDir: resolve(options.srcDir).replaceAll("\\", "/"),
    folder,
    readFile,
    report: (one) => found.push(one),
  };
}

/** What extensions offer for keys that the configuration lacks. */
export async function gatherDefaults(registry: Registry, context: FolderContext): Promise<Keys> {
  let defaults: Keys = {};
  for (const { definition, provider } of registry.extensions) {
    try {
      const offered = (await definition.defaultSettings?.(context)) ?? {};
      const extensions = [defaults.extensions ?? [], offered.extensions ?? []].flat();
      defaults = { ...defaults, ...offered, ...(extensions.length > 0 && { extensions }) };
    } catch (error) {
      for (const diagnostic of diagnose(error, provider)) context.report(diagnostic);
    }
  }
  return defaults;
}
