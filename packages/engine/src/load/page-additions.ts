import { fileURLToPath } from "node:url";
import type { Diagnostic, SlotContent, SlotName } from "@kitchensink/core";
import { type Provided, type Registry, toFlow } from "@kitchensink/core/host";
import { pathFrom } from "../files/paths.ts";
import { unknownSlot } from "../plan/read-slots.ts";
import type { SlotEntry, UsedAssets } from "./records.ts";

type Plugin = Provided<unknown>;

/** Runs a plugin's code, and names that plugin in whatever it throws. */
type CallPlugin = <Result>(plugin: Plugin, work: () => Promise<Result>) => Promise<Result>;

/** What plugins add around a page while its source loads: stylesheets, scripts, and the contents of slots. */
export class PageAdditions {
  readonly assets = new Map<string, UsedAssets>();
  readonly #slots: (readonly [SlotName, Plugin, SlotContent | (() => SlotContent)])[] = [];
  readonly #registry: Registry;
  readonly #srcDir: string;

  constructor(registry: Registry, srcDir: string) {
    this.#registry = registry;
    this.#srcDir = srcDir;
  }

  useAssets(files: readonly URL[], plugin: Plugin): void {
    const key = files.join();
    if (this.assets.has(key)) return;
    const paths = files.map((file) => pathFrom(this.#srcDir, fileURLToPath(file)));
    this.assets.set(key, { files: paths, plugin: this.#placeOf(plugin) });
  }

  useIsland(id: string, file: string, plugin: Plugin): void {
    if (!this.assets.has(id)) this.assets.set(id, { files: [file], plugin: this.#placeOf(plugin), island: id });
  }

  addToSlot(slot: SlotName, item: SlotContent | (() => SlotContent), plugin: Plugin): void {
    this.#slots.push([slot, plugin, item]);
  }

  /** What plugins put in slots. Call it once every section has loaded. */
  async slots(call: CallPlugin, diagnostics: Diagnostic[]): Promise<SlotEntry[]> {
    const entries: SlotEntry[] = [];
    for (const [slot, plugin, item] of this.#slots) {
      const warning = unknownSlot(slot, plugin.provider);
      // A section type's own `slot` was reported when its plugin loaded.
      if (warning && Reflect.get(Object(plugin.definition), "slot") !== slot) diagnostics.push(warning);
      const flow = await call(plugin, async () => toFlow(typeof item === "function" ? await item() : item));
      if (!warning) for (const made of flow) entries.push([slot, this.#placeOf(plugin), made]);
    }
    return entries;
  }

  /** A plugin's place among the mount's extensions. The layout comes after them. */
  #placeOf(plugin: Plugin): number {
    const { extensions } = this.#registry;
    const index = extensions.findIndex(({ provider }) => provider === plugin.provider);
    return index < 0 ? extensions.length : index;
  }
}
