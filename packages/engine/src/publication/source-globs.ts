import { createRequire } from "node:module";
import type { Settings } from "@kitchensink/core";

/** The site's `exclude` and `include` keys. Each takes a path from the source folder. */
export interface SourceGlobs {
  isExcluded(source: string): boolean;
  isIncluded(source: string): boolean;
  /** Whether an `include` glob spells out the way into this folder, whose name ends in `/`. */
  leadsInto(folder: string): boolean;
}

const never = (): boolean => false;

function tidy(globs: readonly string[]): string[] {
  return globs.map((glob) => glob.replace(/^\.?\/|\/$/g, "")).filter(Boolean);
}

export function sourceGlobs(settings: Settings): SourceGlobs {
  const [excluded, included] = [tidy(settings.exclude), tidy(settings.include)];
  if (excluded.length + included.length === 0) return { isExcluded: never, isIncluded: never, leadsInto: never };
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const bases = included.map((glob) => `${picomatch.scan(glob).base}/`);
  const withContents = included.flatMap((glob) => [glob, `${glob}/**`]);
  // A wildcard excludes dot-names, but does not include them: `deploy/**` must not publish `deploy/.env`.
  const [excludes, includes] = [picomatch(excluded, { dot: true }), picomatch(withContents)];
  return {
    isExcluded: (source) => excludes(source),
    isIncluded: (source) => includes(source),
    leadsInto: (folder) => bases.some((base) => base.startsWith(folder)),
  };
}
