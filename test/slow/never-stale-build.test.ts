import { test } from "vitest";
import { compareBuilds } from "../never-stale/compare-builds.ts";

test("after any series of changes, a cached build has the bytes of a clean one", { timeout: 900_000 }, () =>
  compareBuilds({ rounds: 2 }),
);
