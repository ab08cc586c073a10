import { expect, onTestFinished } from "vitest";
import { seededChanges } from "./seeded-changes.ts";
import { World } from "./world.ts";

/** Makes a series of changes, and after each compares a cached build with a clean one. */
export async function compareBuilds(options: { features?: string[]; rounds: number }) {
  const world = new World();
  const cwd = process.cwd();
  // The killed build is a process of its own, and must find the same cache.
  process.chdir(world.root);
  onTestFinished(() => process.chdir(cwd));
  const series = await seededChanges(world, { betweenBuilds: true, ...options });
  await world.build("www", ".kitchen-sink");

  for (const { name, history, apply } of series) {
    await apply();
    const cached = await world.build("www", ".kitchen-sink");
    const clean = await world.cleanBuild();
    expect(cached.files, history).toEqual(clean.files);
    expect(cached.rebuilt, `"${name}" should rebuild something, and not all`).toSatisfy(
      (count: number) => count > 0 && count < clean.rebuilt,
    );
    expect((await world.build("www", ".kitchen-sink")).hasPlanned).toBe(false);
  }
}
