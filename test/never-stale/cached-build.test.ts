import { test } from "vitest";
import { compareBuilds } from "./compare-builds.ts";

// Every feature together takes minutes, so that series is in `test/slow`.
const features = ["clock", "imports-and-variables", "outputs", "planning", "plugins", "search", "sources"];

test("after a series of changes to a plain site, a cached build has the bytes of a clean one", () =>
  compareBuilds({ features, rounds: 1 }));
