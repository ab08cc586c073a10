import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { temporaryFolder } from "./processes.ts";
import { type Registry, startRegistry } from "./registry.ts";
import { copyBuiltRepository } from "./workspace-copy.ts";

/** A folder outside the checkout, with a copy of the repository and a registry that has none of our packages yet. */
export async function setUpRelease(): Promise<{ folder: string; repository: string; registry: Registry }> {
  const folder = temporaryFolder();
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const [repository, registry] = await Promise.all([
    copyBuiltRepository(join(folder, "repository")),
    startRegistry(join(folder, "registry")),
  ]);
  afterAll(registry.stop);
  return { folder, repository, registry };
}
