import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type AssetOptions, type AssetSource, type Assets, copy, type Diagnostic } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import { pathFrom } from "../files/paths.ts";
import type { Dependency } from "../load/records.ts";
import { type PlannedTarget, toPlanned } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { type AssetRequest, answerRequest, createRequest } from "./asset-requests.ts";
import { InputLog } from "./input-log.ts";
import { publishUnbundled } from "./publish-unbundled.ts";
import type { AssetList, AssetOutput, PublishedAssets } from "./published-assets.ts";

const PROVIDER = "@kitchensink/engine";
const NOTHING: PublishedAssets = { outputs: [], lists: [] };

const namesOf = ({ files }: AssetList): string => files.map((file) => basename(file)).join();

/** Collects the assets that a site's plugins ask for while it is planned, and then publishes them together. */
export class SiteAssets {
  readonly #runner: PluginRunner;
  readonly #inputs: InputLog;
  readonly #requests = new Map<string, AssetRequest>();
  /** Thousands of sources may ask for one list, and this finds it without making its URLs. */
  readonly #recorded = new Map<string, Assets>();
  #isPublished = false;

  constructor(runner: PluginRunner) {
    this.#runner = runner;
    this.#inputs = new InputLog(runner.setup.build.srcDir);
  }

  /** Every file that publishing read or looked for. */
  get dependencies(): Dependency[] {
    return this.#inputs.dependencies;
  }

  /** `site.useAssets`. The same list always gives the same object. */
  readonly use = (sources: readonly AssetSource[], { layer }: AssetOptions = {}): Assets =>
    this.#ask(sources, { layer });

  /** As `use`, for files as a record names them: by their paths from the source folder. */
  useRecorded(files: readonly string[], island?: string): Assets {
    const toUrl = (file: string): URL => pathToFileURL(resolve(this.#runner.setup.build.srcDir, file));
    const key = `${files.join("\n")}\n${island}`;
    const assets = this.#recorded.get(key) ?? this.#ask(files.map(toUrl), { island });
    this.#recorded.set(key, assets);
    return assets;
  }

  /** Adds the targets of all the assets, and fills in what `use` returned. */
  async publish(targets: PlannedTarget[], diagnostics: Diagnostic[]): Promise<void> {
    this.#isPublished = true;
    const { setup } = this.#runner;
    const requests = [...this.#requests.values()];
    const wanted = new Set(requests.flatMap(({ optional }) => optional));
    const owned = targets.filter(({ destination, isFallback }) => !isFallback && wanted.has(destination));
    const present = new Set(owned.map(({ destination }) => destination));
    const answer = (asked: readonly AssetRequest[], { outputs, lists }: PublishedAssets): void => {
      for (const output of outputs) targets.push(this.#targetOf(output));
      for (const [index, request] of asked.entries())
        answerRequest(request, lists[index] ?? { urls: {}, linked: [] }, present, setup.basePath);
    };
    const report = (error: unknown): PublishedAssets => {
      // With `plugin` set, a server keeps its last plan, whose pages still have their styles.
      diagnostics.push(...diagnose(error).map((found) => ({ plugin: PROVIDER, ...found })));
      return NOTHING;
    };

    const toBundle: AssetRequest[] = [];
    for (const request of requests) {
      try {
        const published = publishUnbundled(request, setup, this.#inputs);
        if (published) answer([request], published);
        else toBundle.push(request);
      } catch (error) {
        answer([request], report(error));
      }
    }
    // In an order that a new article does not change.
    toBundle.sort((a, b) => (namesOf(a) < namesOf(b) ? -1 : Number(namesOf(a) > namesOf(b))));
    if (toBundle.length > 0) answer(toBundle, await this.#bundle(toBundle, diagnostics).catch(report));
  }

  #ask(sources: readonly AssetSource[], options: Omit<AssetList, "files">): Assets {
    if (this.#isPublished) throw new Error("useAssets() came after planning: call it in siteTargets or slots");
    const key = JSON.stringify([sources, options]);
    const request = this.#requests.get(key) ?? createRequest(sources, options, this.#runner.setup.build);
    this.#requests.set(key, request);
    return request.assets;
  }

  async #bundle(lists: readonly AssetList[], diagnostics: Diagnostic[]): Promise<PublishedAssets> {
    const { setup, bundles } = this.#runner;
    const named = lists.map(({ files, layer, island }) => [
      files.map((file) => pathFrom(setup.build.srcDir, file)),
      layer,
      island,
    ]);
    const make = async (inputs: InputLog) =>
      (await import("./publish-bundled.ts")).publishBundled(lists, setup, inputs);
    const bundled = await bundles.get({ name: "browser", request: [named, setup.basePath], make }, this.#inputs);
    diagnostics.push(...bundled.warnings);
    return bundled;
  }

  #targetOf(output: AssetOutput): PlannedTarget {
    const { build, mounts } = this.#runner.setup;
    const productionRule = copy("text" in output ? output.text : pathToFileURL(resolve(build.srcDir, output.file)));
    const target = { destination: output.destination, productionRule, summary: { kind: "asset" }, fallback: true };
    return toPlanned(target, mounts[0], PROVIDER);
  }
}
