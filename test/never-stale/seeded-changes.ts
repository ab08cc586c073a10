import fc from "fast-check";
import type { World } from "./world.ts";

/** Makes one change, which must alter some outputs and not all. `n` is new each time. */
type Change = (n: number) => unknown;

/** What the default export of each file in `changes/` returns, given the world. Add a file to test a new feature. */
export interface Changes {
  /** Writes the files that the changes start from. */
  setUp?(): unknown;
  /** By name, the changes to files that the site reads. Both a cached build and a running server must see them. */
  readonly ofFiles?: Record<string, Change>;
  /** By name, the changes that only one build after another can meet: to flags, variables, outputs and the cache. */
  readonly betweenBuilds?: Record<string, Change>;
}

const MODULES = import.meta.glob<(world: World) => Changes>("./changes/*.ts", { eager: true, import: "default" });

interface SeriesOptions {
  readonly betweenBuilds?: boolean;
  readonly rounds?: number;
  /** The names of some files in `changes/`. Default: all of them. */
  readonly features?: readonly string[];
}

/**
 * Fills the world, and gives a series in which each change happens once in each round, in a seeded order.
 * The variables `SEED` and `ROUNDS` give other and longer series.
 */
export async function seededChanges(world: World, { betweenBuilds = false, rounds = 1, features }: SeriesOptions = {}) {
  const changes: Record<string, Change> = {};
  for (const define of features?.map((name) => MODULES[`./changes/${name}.ts`]) ?? Object.values(MODULES)) {
    const defined = define(world);
    await defined.setUp?.();
    Object.assign(changes, defined.ofFiles, betweenBuilds && defined.betweenBuilds);
  }
  const names = Object.keys(changes);
  const sampling = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.ROUNDS ?? rounds) };
  const series = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), sampling).flat();
  return series.map((name, index) => ({
    name,
    history: `after: ${series.slice(0, index + 1).join("; ")}`,
    apply: () => changes[name](index + 1),
  }));
}
