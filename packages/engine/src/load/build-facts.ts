import { isAbsolute } from "node:path";
import type { BuildFacts } from "@kitchensink/core";
import { digestOf } from "../data/digest.ts";
import { pathFrom } from "../files/paths.ts";
import type { Dependency } from "./records.ts";

/** The source folder is no part of any key, so that a checkout can move. An untrusted build keeps no cache. */
const UNRECORDED: readonly string[] = ["srcDir", "untrusted"] satisfies (keyof BuildFacts)[];

/** A folder counts by its place beside the source folder, which stays the same when both move. */
export function factDependency(build: BuildFacts, name: string): Dependency {
  const value = build[name as keyof BuildFacts];
  const isFolder = typeof value === "string" && isAbsolute(value) && name !== "srcDirAsGiven";
  return ["fact", name, digestOf(JSON.stringify(isFolder ? pathFrom(build.srcDir, value) : value) ?? "")];
}

/** The facts of a build as plugins get them while one source loads: each that is read becomes a dependency. */
export function recordedFacts(build: BuildFacts, depend: (dependency: Dependency) => void): BuildFacts {
  // A plugin can also learn this from its settings, and what it left unfetched must not outlast the flag.
  if (build.offline) depend(factDependency(build, "offline"));
  return new Proxy(build, {
    get(facts, name) {
      const isRecorded = typeof name === "string" && Object.hasOwn(facts, name) && !UNRECORDED.includes(name);
      if (isRecorded) depend(factDependency(facts, name));
      return facts[name as keyof BuildFacts];
    },
  });
}
