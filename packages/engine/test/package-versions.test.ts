import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageVersions } from "../src/cache/package-versions.ts";
import { scratchFolder, write } from "./site.ts";

test.each([
  ["node_modules/@scope/plugin", false],
  ["packages/plugin", true],
  ["node_modules/kitchen-sink/standalone/plugin", true],
])("whether new code under an old version counts in %s is %s", (place, counts) => {
  const folder = join(scratchFolder(), place);
  const identityWith = (code: string) => {
    write(folder, { "package.json": '{"name": "@scope/plugin", "version": "1.0.0"}', "index.js": code });
    return packageVersions([pathToFileURL(join(folder, "index.js")).href]).join();
  };
  expect(identityWith("1") !== identityWith("2")).toBe(counts);
});
