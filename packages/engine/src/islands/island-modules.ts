import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { SiteError } from "@kitchensink/core";
import type { LoadedIsland } from "@kitchensink/core/host";
import type { BundleCache } from "../assets/bundle-cache.ts";
import { InputLog } from "../assets/input-log.ts";
import { nameDigest } from "../data/digest.ts";
import { pathFrom, realPath } from "../files/paths.ts";
import type { Dependency } from "../load/records.ts";
import { importScript } from "../setup/import-script.ts";
import type { Setup } from "../setup/setup.ts";

/** Loaded islands, by the path of their module from the source folder. */
export type IslandsByFile = Map<string, LoadedIsland>;

/** Stops the drawing of a section until an island is loaded, since Preact draws at once and loading is async. */
class NotLoadedYet extends Error {
  readonly file: string;

  constructor(file: string) {
    super(`the island ${file} is not loaded`);
    this.file = file;
  }
}

/** The islands that one thread can draw. */
export class IslandModules {
  /** The islands that plugins list, for their renderers. */
  readonly listed: IslandsByFile = new Map();
  readonly #setup: Setup;
  readonly #bundles: BundleCache;
  /** Set while a section is being drawn. */
  #ofSource: IslandsByFile | undefined;

  constructor(setup: Setup, bundles: BundleCache) {
    this.#setup = setup;
    this.#bundles = bundles;
  }

  fileOf(module: URL): string {
    return pathFrom(this.#setup.build.srcDir, fileURLToPath(module));
  }

  /** The environment's `findIsland`. */
  readonly find = (module: URL): LoadedIsland => {
    const file = this.fileOf(module);
    const island = (this.#ofSource ?? this.listed).get(file);
    if (island) return island;
    if (this.#ofSource) throw new NotLoadedYet(file);
    throw new SiteError(`no plugin lists the island ${file}`, { hint: 'add its URL to the plugin\'s "islands"' });
  };

  /** Compiles an island, or takes it from the cache. `depend` hears of every file that it rests on. */
  async load(file: string, depend?: (dependency: Dependency) => void): Promise<LoadedIsland> {
    const setup = this.#setup;
    const { srcDir } = setup.build;
    const inputs = new InputLog(srcDir);
    const make = async (log: InputLog) =>
      (await import("./compile-island.ts")).compileIsland(resolve(srcDir, file), setup, log);
    const job = { name: `island-${nameDigest(file)}`, request: [setup.basePath, setup.settings.publishURL], make };
    try {
      const { id, code, sourceMap } = await this.#bundles.get(job, inputs);
      const module = await importScript(code, sourceMap, realPath(srcDir));
      return { id, render: module.default as LoadedIsland["render"] };
    } finally {
      if (depend) inputs.dependencies.forEach(depend);
    }
  }

  /** Runs `draw`, which is not async, and again after loading each island that it asks for into `ofSource`. */
  async drawSection(
    draw: () => string,
    ofSource: IslandsByFile,
    depend: (dependency: Dependency) => void,
  ): Promise<string> {
    let missing: string;
    try {
      this.#ofSource = ofSource;
      return draw();
    } catch (error) {
      if (!(error instanceof NotLoadedYet)) throw error;
      missing = error.file;
    } finally {
      this.#ofSource = undefined;
    }
    ofSource.set(missing, await this.load(missing, depend));
    return this.drawSection(draw, ofSource, depend);
  }
}
