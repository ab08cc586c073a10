import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { type EditorSite, openEditorSite } from "@kitchensink/engine/editor";
import type { SiteToOpen } from "../options.ts";

/** A site under one state of its configuration and its local plugins. */
export interface LoadedSite {
  readonly site: EditorSite;
  /** Why the configuration is not in use, if it is not. `site` then has the default plugins, and is not checked. */
  readonly setupFaults: readonly Diagnostic[] | undefined;
  /** Absolute paths of the folders that builds write to, where no change matters. */
  readonly outputs: readonly string[];
  readonly setupFiles: readonly string[];
  /** Whether the configuration and the local plugins are still as they were read. */
  isCurrent(): boolean;
  conceal(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}

function stateOf(files: readonly string[]): string {
  const stateOfOne = (file: string): unknown => {
    try {
      const { size, mtimeMs, ctimeMs } = statSync(file);
      return [size, mtimeMs, ctimeMs];
    } catch {
      return null;
    }
  };
  return JSON.stringify(files.map(stateOfOne));
}

const TRUST =
  'or trust this folder in your editor: the server takes { "trusted": true } as its initialization options, or --trusted';

/** The engine's words are about its flag, which nobody typed here. */
function withTrustHint(diagnostic: Diagnostic): Diagnostic {
  if (!diagnostic.message.includes("--untrusted")) return diagnostic;
  return {
    ...diagnostic,
    message: diagnostic.message.replace("--untrusted", "an untrusted folder"),
    hint: [diagnostic.hint, TRUST].filter(Boolean).join("; "),
  };
}

export async function loadSite(found: SiteToOpen, unsaved: ReadonlyMap<string, string>): Promise<LoadedSite> {
  const { options, fallback, diagnostics } = found;
  const configured = options && (await openEditorSite({ ...options, unsaved }));
  const setupFiles = [...found.files, ...(configured?.setupFiles ?? [])];
  const state = stateOf(setupFiles);
  const isUsable = configured !== undefined && configured.sourceFolders.length > 0;
  const ofHost = diagnostics.map(({ location, ...rest }) => ({
    ...rest,
    location: location && { ...location, file: resolve(location.file) },
  }));
  const { outDir, cacheDir } = options ?? fallback;
  return {
    site: isUsable ? configured : await openEditorSite({ ...fallback, unsaved }),
    setupFaults: isUsable ? undefined : [...ofHost, ...((await configured?.diagnose([])) ?? [])],
    outputs: [outDir, cacheDir].flatMap((folder) => (folder ? [resolve(folder)] : [])),
    setupFiles,
    isCurrent: () => stateOf(setupFiles) === state,
    conceal: (later) => (found.conceal?.(later) ?? later).map(withTrustHint),
  };
}
