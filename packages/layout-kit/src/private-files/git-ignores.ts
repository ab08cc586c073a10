import { createRequire } from "node:module";
import { posix } from "node:path";
import { decodeText, type FolderContext, SiteError } from "@kitchensink/core";
import type { Ignore } from "ignore";

/** How far above the source folder the top of its repository is looked for. */
const LEVELS_UP = 6;

/** Whether Git's ignore files name a source. Git itself is not run, so a file that was added by force counts too. */
export function gitIgnores({ readFile, srcDir }: FolderContext): (source: string) => boolean {
  function read(file: string): string | undefined {
    try {
      const bytes = readFile(posix.relative(srcDir, file));
      return bytes && decodeText(bytes).text;
    } catch (error) {
      // An untrusted build reads nothing above the source folder.
      if (error instanceof SiteError) return undefined;
      throw error;
    }
  }

  const rulesByFolder = new Map<string, Ignore | undefined>();
  function rulesIn(folder: string): Ignore | undefined {
    if (rulesByFolder.has(folder)) return rulesByFolder.get(folder);
    const own = folder === top ? read(posix.join(folder, ".git/info/exclude")) : undefined;
    const text = `${own ?? ""}\n${read(posix.join(folder, ".gitignore")) ?? ""}`;
    const ignore = (): Ignore =>
      createRequire(import.meta.url)("ignore")({ ignorecase: false, allowRelativePaths: true });
    return rulesByFolder.set(folder, text.trim() ? ignore().add(text) : undefined).get(folder);
  }

  /** The nearest ignore file that has a word on it decides. */
  function isIgnored(path: string, upTo: string): boolean {
    for (let folder = posix.dirname(path); folder.length >= upTo.length; folder = posix.dirname(folder)) {
      const result = rulesIn(folder)?.test(path.slice(folder.length).replace(/^\//, ""));
      if (result?.ignored || result?.unignored) return result.ignored;
      if (folder === posix.dirname(folder)) break;
    }
    return false;
  }

  function findTop(): string | undefined {
    for (let folder = srcDir, level = 0; level <= LEVELS_UP; folder = posix.dirname(folder), level++) {
      if ((read(posix.join(folder, ".git/HEAD")) ?? read(posix.join(folder, ".git"))) !== undefined) return folder;
    }
    return undefined;
  }

  let top: string | undefined;
  let start: string | undefined;
  return (source) => {
    top ??= findTop() ?? srcDir;
    // A source folder that is ignored as a whole was generated, and the rules above it say nothing of its files.
    start ??= isIgnored(`${srcDir}/`, top) ? srcDir : top;
    return isIgnored(posix.join(srcDir, source), start);
  };
}
