import { decodePath, type IndexEntry, type ProductionRule, type Target } from "@kitchensink/core";
import type { ListedIsland } from "../islands/listed-island.ts";
import type { Mount } from "../setup/setup.ts";

/** A target, with who made it and where it goes. */
export interface PlannedTarget {
  readonly destination: string;
  /** From the output folder, with `/` between names. */
  readonly file: string;
  /** The target's place in its plan's `targets`, which the plan sets. */
  index: number;
  readonly productionRule: ProductionRule;
  /** What plugins see of it. */
  readonly entry: IndexEntry;
  readonly source: string | undefined;
  readonly isFallback: boolean;
  readonly isCaseVariant: boolean;
  readonly mount: Mount;
  readonly provider: string;
  /** The islands that the target may draw, where plugins list any. */
  readonly islands?: readonly ListedIsland[];
}

export function fileOf(destination: string): string {
  const path = decodePath(destination).slice(1);
  return destination.endsWith("/") ? `${path}index.html` : path;
}

/** A plan keeps targets by their file in lower case, and this key is for a second one of that name. */
export function caseVariantKey(file: string): string {
  return `\0${file}`;
}

export function toPlanned(target: Target, mount: Mount, provider: string): PlannedTarget {
  const { destination, productionRule, summary = {}, source, fallback = false } = target;
  if (typeof destination !== "string") throw new TypeError("it gave a target that has no destination");
  if (typeof productionRule !== "function" && !productionRule?.kind) {
    throw new TypeError(`its target ${destination} has no production rule: call a renderer, or copy(), to make one`);
  }
  return {
    destination,
    file: fileOf(destination),
    index: -1,
    productionRule,
    entry: { destination, summary, source, mount: mount.prefix },
    source,
    isFallback: fallback,
    isCaseVariant: target.caseVariant === true,
    mount,
    provider,
  };
}
