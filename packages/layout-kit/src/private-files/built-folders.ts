import type { SourcePath } from "@kitchensink/core";

/** Files that a build writes together, and no owner would: of the blog, of the theme, and of the sitemap. */
const SIGNS = [
  ["json/filecounts.json", "json/paths.json"],
  ["theme/icon.svg", "theme/script.js", "theme/style.css"],
  ["sitemap.txt", "sitemap.xml", "index.html"],
] as const;

/**
 * The folders that hold a built site of ours, each ending in `/`. The engine knows most by their marker. These have
 * none: release 1.0 or the Haskell KitchenSink wrote them, or they were copied without their dot-files.
 */
export function builtFolders(sources: readonly SourcePath[]): string[] {
  const paths = sources.map(({ path }) => path);
  let all: ReadonlySet<string> | undefined;
  return SIGNS.flatMap(([first, ...others]) => {
    const ending = `/${first}`;
    const folders = paths.filter((path) => path.endsWith(ending)).map((path) => path.slice(0, -first.length));
    // In `static/` an owner replaces our files with their own, under the same names.
    return folders.filter((folder) => {
      all ??= new Set(paths);
      return !/^static\/$/i.test(folder) && others.every((other) => all?.has(folder + other));
    });
  });
}
