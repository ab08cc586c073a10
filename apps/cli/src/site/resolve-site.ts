import type { Diagnostic } from "@kitchensink/core";
import type { ProduceOptions } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { defaultPlugins } from "./default-plugins.ts";
import { findConfig } from "./find-config.ts";
import { findFolders } from "./folders.ts";

export interface SiteRequest extends SiteFlags {
  /** Keys to lay over the site's configuration. */
  readonly overrides?: Readonly<Record<string, unknown>>;
}

export interface ResolvedSite {
  /** Absent where the configuration is broken. */
  readonly options?: ProduceOptions;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of the configuration files that were read or looked for. */
  readonly files: readonly string[];
  /** Takes the configuration's secrets out of later diagnostics. */
  conceal(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}

/** Turns flags into the engine's options. A server calls this in each site's worker, at every restart. */
export async function resolveSite(request: SiteRequest): Promise<ResolvedSite> {
  const { srcDir, outDir, layout } = findFolders(request);
  const defaults = defaultPlugins(layout);
  const { source, diagnostics, files, redact } = await findConfig(request, srcDir, defaults);
  const conceal: ResolvedSite["conceal"] = (found) =>
    redact
      ? found.map(({ message, hint, frame, ...rest }) => ({
          ...rest,
          message: redact(message),
          hint: hint && redact(hint),
          frame: frame && redact(frame),
        }))
      : found;
  if (!source) return { diagnostics, files, conceal };

  const { publishURL, cacheDir, cache, drafts, exec, untrusted, jobs } = request;
  const options: ProduceOptions = {
    srcDir,
    outDir,
    config: { ...source, overrides: { ...request.overrides, ...(publishURL && { publishURL }) } },
    defaults,
    vars: request.var,
    cacheDir,
    cache,
    drafts,
    exec,
    untrusted,
    jobs,
  };
  return { options, diagnostics, files, conceal };
}
