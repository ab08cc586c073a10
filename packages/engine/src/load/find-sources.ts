import type { Diagnostic, SourcePath } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { Host } from "../host.ts";
import { folderContext } from "../setup/settings.ts";
import type { Mount } from "../setup/setup.ts";
import type { SourceFile } from "./records.ts";
import { walkSources } from "./walk-sources.ts";

export interface FoundSources {
  readonly files: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
}

async function arrangedSources(host: Host, mount: Mount, diagnostics: Diagnostic[]): Promise<readonly SourcePath[]> {
  const { options, settings } = host.setup;
  const context = folderContext(options, settings, mount.folder, diagnostics);
  let sources: readonly SourcePath[] = walkSources(host.setup, mount, diagnostics);
  for (const { definition, provider } of mount.registry.extensions) {
    if (!definition.arrangeSources) continue;
    try {
      sources = (await host.stopwatch.time(provider, () => definition.arrangeSources?.(sources, context))) ?? sources;
    } catch (error) {
      diagnostics.push(...diagnose(error, provider));
    }
  }
  return sources;
}

/** The files of every mount, as its extensions arrange them. */
export async function findSources(host: Host): Promise<FoundSources> {
  const files: SourceFile[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const mount of host.setup.mounts) {
    for (const { source, path } of await host.within(mount, () => arrangedSources(host, mount, diagnostics))) {
      files.push({ source, path: path.normalize("NFC"), mount: mount.index });
    }
  }
  return { files, diagnostics };
}
