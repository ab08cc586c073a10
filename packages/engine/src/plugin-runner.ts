import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { SiteError, type Stored } from "@kitchensink/core";
import { type Environment, SOURCE_PLACE } from "@kitchensink/core/host";
import { BundleCache } from "./assets/bundle-cache.ts";
import { inEnvironment } from "./environment-scope.ts";
import { isInside, realPath } from "./files/paths.ts";
import { type SourceProvider, sourceProvider } from "./files/source-provider.ts";
import { IslandModules } from "./islands/island-modules.ts";
import { DataFiles } from "./load/data-files.ts";
import type { Mount, Setup } from "./setup/setup.ts";
import { Stopwatch } from "./stopwatch.ts";
import { ContentStore, type Pack } from "./store/content-store.ts";

/** What one thread runs a site's plugins with. */
export class PluginRunner {
  readonly setup: Setup;
  readonly provider: SourceProvider;
  readonly store: ContentStore;
  readonly bundles: BundleCache;
  readonly islands: IslandModules;
  readonly dataFiles: DataFiles;
  /** Time spent in each plugin. */
  readonly stopwatch: Stopwatch;
  /** Aborts when the build, or the live site, is over. */
  readonly closing = new AbortController();
  readonly #environments: readonly Environment[];

  constructor(setup: Setup, pack: Pack) {
    setMaxListeners(0, this.closing.signal);
    this.setup = setup;
    this.bundles = new BundleCache(setup.options);
    this.islands = new IslandModules(setup, this.bundles);
    this.provider = sourceProvider(setup.options);
    this.stopwatch = new Stopwatch(setup.options.timings === true);
    this.store = new ContentStore(pack);
    this.dataFiles = new DataFiles(setup);
    this.#environments = setup.mounts.map(({ registry, settings }) => ({
      settings,
      basePath: setup.basePath,
      components: registry.layout.definition.components ?? [],
      readBytes: (stored) => this.read(stored),
      findIsland: this.islands.find,
    }));
  }

  /** Runs `work` where `url()`, `settings()` and `readText()` answer for this mount. */
  within<Result>(mount: Mount, work: () => Result): Result {
    return inEnvironment(this.#environments[mount.index] as Environment, work);
  }

  read(stored: Stored): Uint8Array {
    const file = this.sourceFileOf(stored);
    return file ? (this.provider.unsaved(file) ?? readFileSync(file)) : this.store.read(stored);
  }

  /** The absolute path, where a handle is on a source file. */
  sourceFileOf({ $place }: Stored): string | undefined {
    if (!$place.startsWith(SOURCE_PLACE)) return undefined;
    const { srcDir, untrusted } = this.setup.build;
    const file = resolve(srcDir, $place.slice(SOURCE_PLACE.length));
    // A handle is plain data, so a site's own data could imitate one.
    if (untrusted && !isInside(realPath(srcDir), realPath(file))) {
      throw new SiteError("--untrusted reads no file outside the source folder");
    }
    return file;
  }
}
