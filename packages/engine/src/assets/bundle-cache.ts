import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { readCheckedJson, writeCheckedJson } from "../cache/checked-files.ts";
import { createCacheDir, siteCacheFolder } from "../cache/folders.ts";
import { digestOf } from "../data/digest.ts";
import type { Dependency } from "../load/records.ts";
import type { SiteOptions } from "../options.ts";
import { InputLog, inputsAreCurrent } from "./input-log.ts";

export interface BundleJob<Result> {
  /** Each name keeps only its latest result. */
  readonly name: string;
  /** All that the result depends on besides files, as JSON. */
  readonly request: unknown;
  /** Gives JSON, and reads every file through `inputs`. */
  make(inputs: InputLog): Promise<Result>;
  /** A last check of an earlier result whose request and files are the same. */
  stillHolds?(result: Result): boolean;
}

interface KeptBundle {
  readonly key: string;
  readonly inputs: readonly Dependency[];
  readonly result: unknown;
}

let bundlerDigest: string | undefined;

/** Covers the version of esbuild and the engine's own code, whose entry names each of its parts by a hash. */
function digestOfBundler(): string {
  const { resolve } = createRequire(import.meta.url);
  const read = (name: string): string => readFileSync(resolve(name), "utf8");
  bundlerDigest ??= digestOf(read("esbuild/package.json") + read("@kitchensink/engine"));
  return bundlerDigest;
}

/** Keeps what esbuild made, in memory and between builds, so that it starts only when an input has changed. */
export class BundleCache {
  readonly #options: SiteOptions;
  readonly #inMemory = new Map<string, KeptBundle>();

  constructor(options: SiteOptions) {
    this.#options = options;
  }

  /** The result of a job, made now or earlier. `inputs` gets the files that it rests on, even if it throws. */
  async get<Result>({ name, request, make, stillHolds }: BundleJob<Result>, inputs: InputLog): Promise<Result> {
    const { srcDir } = this.#options;
    const key = digestOf(JSON.stringify([digestOfBundler(), request]));
    const kept = this.#inMemory.get(name) ?? this.#read(name);
    if (kept?.key === key && inputsAreCurrent(kept.inputs, srcDir) && (stillHolds?.(kept.result as Result) ?? true)) {
      this.#inMemory.set(name, kept);
      inputs.add(kept.inputs);
      return kept.result as Result;
    }
    const own = new InputLog(srcDir);
    try {
      const result = await make(own);
      this.#keep(name, { key, inputs: own.dependencies, result });
      return result;
    } finally {
      inputs.add(own.dependencies);
    }
  }

  #fileOf(name: string): string | undefined {
    const { cache = true, untrusted } = this.#options;
    return cache && !untrusted ? join(siteCacheFolder(this.#options), "bundles", name) : undefined;
  }

  #read(name: string): KeptBundle | undefined {
    const file = this.#fileOf(name);
    return file ? readCheckedJson(file) : undefined;
  }

  #keep(name: string, bundle: KeptBundle): void {
    this.#inMemory.set(name, bundle);
    const file = this.#options.saveBundles && this.#fileOf(name);
    if (!file) return;
    try {
      createCacheDir(this.#options);
      writeCheckedJson(file, bundle);
    } catch {
      // Another thread is saving the same bundle, or the cache cannot be written, which the build itself reports.
    }
  }
}
