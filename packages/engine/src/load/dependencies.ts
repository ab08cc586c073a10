import { digestOf } from "../data/digest.ts";
import type { Setup } from "../setup/setup.ts";
import { factDependency } from "./build-facts.ts";
import type { Dependency } from "./records.ts";

// Only digests are recorded, so that the cache holds no secret.

export function variableDependency(name: string): Dependency {
  const value = process.env[name];
  return ["variable", name, value === undefined ? null : digestOf(value)];
}

/** Tells whether a dependency is as it was. Each is looked at once, however many files share it. */
export function dependencyChecker(
  setup: Setup,
  digestOfSource: (source: string) => string | undefined,
): (dependency: Dependency) => boolean {
  const known = new Map<string, string | null>();
  const lookAt = (kind: Dependency[0], name: string): string | null => {
    if (kind === "file") return digestOfSource(name) ?? null;
    return (kind === "variable" ? variableDependency(name) : factDependency(setup.build, name))[2];
  };
  return ([kind, name, digest]) => {
    const key = `${kind} ${name}`;
    if (!known.has(key)) known.set(key, lookAt(kind, name));
    return known.get(key) === digest;
  };
}
