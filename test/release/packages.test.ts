import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, releasedPackages } from "../../scripts/workspace.mjs";
import { runner, temporaryFolder } from "./support/processes.ts";
import { type Packed, packAll } from "./support/workspace-copy.ts";

const folder = temporaryFolder();
let packed: Packed[];

beforeAll(async () => {
  packed = await packAll(ROOT, folder);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the root lists every package and what it needs", async () => {
  await expect(runner()(ROOT, "node", "scripts/root-manifest.mjs", "--check")).resolves.toBe("");
});

describe.each(releasedPackages())("$manifest.name", ({ folder: source, manifest }) => {
  const tarball = () => new Uint8Array(readFileSync(packed.find(({ name }) => name === manifest.name)?.filename ?? ""));

  test("has a README, and passes publint", async () => {
    expect(existsSync(join(source, "README.md"))).toBe(true);
    const { messages } = await publint({ pack: { tarball: tarball().buffer }, level: "warning" });
    expect(messages).toEqual([]);
  });

  test("has types that attw accepts for ES modules", async () => {
    const result = await checkPackage(createPackageFromTarballData(tarball()));
    expect(result.types).toBeTruthy();
    // This is attw's `esm-only` profile: what `require` and Node 10 would find does not count.
    const problems = result.problems.filter(
      ({ resolutionKind, resolutionOption }) => !["node10", "node16-cjs"].includes(resolutionKind ?? resolutionOption),
    );
    expect(problems).toEqual([]);
  });

  if (/\/(layout|ext)-/.test(manifest.name)) {
    test("takes core and Preact as peers", () => {
      expect(Object.keys(manifest.peerDependencies)).toEqual(expect.arrayContaining(["@kitchensink/core", "preact"]));
      expect(manifest.dependencies ?? {}).not.toHaveProperty("preact");
      expect(manifest.dependencies ?? {}).not.toHaveProperty("@kitchensink/core");
    });
  }
});
