import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { article, createSite } from "./site.ts";

const NAMES_THE_FLAG = [{ severity: "error", hint: expect.stringContaining("--cacheDir") }];

test("where the cache's folder cannot be made, the hint names --cacheDir", async () => {
  const site = createSite({ "a.cmark": article("A") });
  const { diagnostics } = await site.build({ cache: false, cacheDir: join(site.srcDir, "a.cmark/.kitchen-sink") });
  expect(diagnostics).toMatchObject(NAMES_THE_FLAG);
});

// Permissions do not bind the superuser, and Windows has none of this kind.
test.runIf(process.getuid?.())("a read-only source folder builds once the cache is elsewhere", async () => {
  const site = createSite({ "a.cmark": article("A") });
  chmodSync(site.srcDir, 0o555);
  const inside = await site.build({ cache: false, cacheDir: join(site.srcDir, ".kitchen-sink") });
  const elsewhere = await site.build({ cache: false });
  chmodSync(site.srcDir, 0o755);
  expect(inside.diagnostics).toMatchObject(NAMES_THE_FLAG);
  expect(elsewhere.ok).toBe(true);
});
