import type { Diagnostic, SourcePath } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { folderContext } from "../setup/settings.ts";
import type { Mount } from "../setup/setup.ts";
import type { SourceFile } from "./records.ts";
import { walkSources } from "./walk-sources.ts";

export interface FoundSources {
  readonly files: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
}

async function arrangedSources(
  runner: PluginRunner,
  mount: Mount,
  diagnostics: Diagnostic[],
): Promise<readonly SourcePath[]> {
  const context = folderContext(runner.setup.options, mount.settings, mount.folder, diagnostics);
  let sources: readonly SourcePath[] = walkSources(runner.setup, mount, diagnostics);
  for (const { definition, provider } of mount.registry.extensions) {
    if (!definition.arrangeSources) continue;
    try {
      sources = (await runner.stopwatch.time(provider, () => definition.arrangeSources?.(sources, context))) ?? sources;
    } catch (error) {
      diagnostics.push(...diagnose(error, provider));
    }
  }
  return sources;
}

/** The files of every mount, as its extensions arrange them. */
export async function findSources(runner: PluginRunner): Promise<FoundSources> {
  const files: SourceFile[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const mount of runner.setup.mounts) {
    for (const { source, path } of await runner.within(mount, () => arrangedSources(runner, mount, diagnostics))) {
      files.push({ source, path: path.normalize("NFC"), mount: mount.index });
    }
  }
  return { files, diagnostics };
}
