import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

test("markdown-it is pinned to one version, since src/fast relies on fields that it does not document", () => {
  expect(manifest.dependencies["markdown-it"]).toMatch(/^\d+\.\d+\.\d+$/);
});
