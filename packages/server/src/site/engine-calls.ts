import { resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { type LiveSite, openSite, produce, type SiteOptions } from "@kitchensink/engine";
import type { Mode, ResolvedSite, SiteDescription } from "../options.ts";
import { type ServerSettings, serverSettings } from "../settings.ts";
import { buildTarget, findTarget } from "./build-target.ts";
import { trackChildProcesses } from "./child-processes.ts";
import type { BuildResult, SiteCalls, SiteState } from "./protocol.ts";

async function resolveSite({ module, args }: SiteDescription): Promise<ResolvedSite> {
  const exported: { resolveSite(args: unknown): Promise<ResolvedSite> } = await import(module);
  return exported.resolveSite(args);
}

/** A stranger's configuration must not run a program, or reach another server, through this one. */
function permitted(
  { api, commands, publishScript }: ServerSettings,
  { exec, untrusted }: SiteOptions,
): SiteState["settings"] {
  if (untrusted) return { api: { tag: "NoProxying" }, commands: [] };
  return exec === false ? { api, commands: [] } : { api, commands, publishScript };
}

/** The engine's side of a site's thread. */
export class EngineCalls implements SiteCalls {
  #resolved: ResolvedSite = { diagnostics: [], files: [] };
  #site: LiveSite | undefined;
  readonly #endChildProcesses = trackChildProcesses();

  async open(description: SiteDescription, mode: Mode): Promise<SiteState> {
    this.#resolved = await resolveSite(description);
    const { options } = this.#resolved;
    if (options) this.#site = await openSite({ ...options, drafts: options.drafts || mode === "DEV" });
    return this.#state();
  }

  async refresh(changed: readonly string[] | undefined): Promise<SiteState | undefined> {
    return (await this.#site?.refresh(changed)) ? this.#state() : undefined;
  }

  async build(path: string): Promise<BuildResult> {
    if (!this.#site) return { kind: "missing" };
    const built = await buildTarget(this.#site, path);
    return built.kind === "failed" ? { ...built, diagnostics: this.#conceal(built.diagnostics) } : built;
  }

  async has(path: string): Promise<boolean> {
    return this.#site !== undefined && (await findTarget(this.#site, path)) !== undefined;
  }

  async destinations(): Promise<string[]> {
    return this.#site?.targets().map(({ destination }) => destination) ?? [];
  }

  async produce(description: SiteDescription): ReturnType<SiteCalls["produce"]> {
    this.#resolved = await resolveSite(description);
    const { options, diagnostics } = this.#resolved;
    if (!options) return { diagnostics };
    const result = await produce(options);
    return { ...result, outDir: options.outDir, diagnostics: [...diagnostics, ...this.#conceal(result.diagnostics)] };
  }

  async close(): Promise<void> {
    await this.#site?.close();
    await this.#endChildProcesses();
  }

  #conceal(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    return this.#resolved.conceal?.(diagnostics) ?? diagnostics;
  }

  #state(): SiteState {
    const { options, diagnostics, files } = this.#resolved;
    const site = this.#site;
    const settings = site?.settings;
    return {
      settings: settings && options && permitted(serverSettings.read(settings), options),
      basePath: site?.basePath ?? "",
      diagnostics: [...diagnostics, ...this.#conceal(site?.diagnostics ?? [])],
      targetCount: site?.targets().length ?? 0,
      nextChangeAt: site?.nextChangeAt,
      sourceFolders: options ? [resolve(options.srcDir), ...(site?.sourceFolders ?? [])] : [],
      outputs: options ? [resolve(options.outDir), resolve(options.cacheDir ?? ".kitchen-sink")] : [],
      setupFiles: [...files, ...(site?.setupFiles ?? [])],
      dependencies: site?.dependencies() ?? [],
    };
  }
}
