import { SiteError, type Withholding } from "@kitchensink/core";
import { listAt, textAt } from "../../metadata/read-data.ts";
import { readFileName } from "../../urls/file-name.ts";
import { globToRegExp } from "../globs.ts";
import { asPrefix, foldersAround, outsideContent, THEME } from "../places.ts";
import { contentAround, disabledLanguages, type HugoSite } from "./config.ts";

const PAGE = /\.(?:md|markdown|mdown|html?)$/i;
const OTHER_MARKUP = /\.(?:ad|adoc|asciidoc|org|pandoc|pdc|rst|gotmpl)$/i;

const ignored: Withholding = { reason: `Hugo's "ignoreFiles" names it` };
const unmounted: Withholding = { reason: `Hugo's "module.mounts" leaves it out` };
const disabled: Withholding = { reason: "its language is disabled in Hugo's configuration" };
const resource: Withholding = { reason: "in a leaf bundle, Hugo makes a page of index.md alone" };
const backup: Withholding = { reason: 'Hugo skips names that start with "#"' };
const otherMarkup: Withholding = {
  reason: "of Hugo's content only Markdown and HTML are read, so these pages are missing",
  hint: "convert them to Markdown, with pandoc for example",
  severity: "warning",
};

/** Go's syntax is JavaScript's, but for its flag in front and its names for the ends of the text. */
function toRegExp(pattern: string): RegExp {
  const source = pattern.replace("(?i)", "").replaceAll("\\A", "^").replaceAll("\\z", "$");
  try {
    return new RegExp(source, pattern.includes("(?i)") ? "i" : "");
  } catch {
    // Going on without it would publish what it hides.
    throw new SiteError(`cannot read "${pattern}" in Hugo's "ignoreFiles"`, { hint: "write it as JavaScript would" });
  }
}

/** Whether a mount's `excludeFiles`, or a `!` among its `files`, names the path. */
function mountExclusions({ config }: HugoSite): (path: string) => boolean {
  const rules = listAt(config, "module.mounts").flatMap((mount) => {
    const negated = listAt(mount, "files").flatMap((glob) => /^! *(.*)/.exec(String(glob))?.[1] ?? []);
    const globs = [...listAt(mount, "excludefiles").map(String), ...negated];
    return globs.map((glob) => globToRegExp(asPrefix(textAt(mount, "source")) + glob.replace(/^\//, ""), false));
  });
  return (path) =>
    rules.some((rule) => rule.test(path) || foldersAround(path).some((folder) => rule.test(folder.slice(0, -1))));
}

export function hides(paths: readonly string[], site: HugoSite): (path: string) => Withholding | undefined {
  const { config, contents } = site;
  const outside = outsideContent("Hugo", [...contents.map(({ folder }) => folder), "static/"]);
  const patterns = listAt(config, "ignorefiles").map((pattern) => toRegExp(String(pattern)));
  const isUnmounted = mountExclusions(site);
  const turnedOff = disabledLanguages(site);
  const isIndex = (path: string): boolean => /\/index(?:\.[\w-]+)?\.(?:md|markdown)$/.test(path);
  const leaves = new Set(paths.filter(isIndex).map((path) => path.slice(0, path.lastIndexOf("/") + 1)));
  for (const { folder } of contents) leaves.delete(folder);

  return (path) => {
    const content = contentAround(path, site);
    if (!content && !path.startsWith("static/")) return /^(?:layouts|themes|assets)\//.test(path) ? THEME : outside;
    if (isUnmounted(path)) return unmounted;
    if (!content) return undefined;
    if (turnedOff.includes(content.language ?? "")) return disabled;
    // Hugo tries each pattern on the absolute path of each file and folder.
    const isIgnored = (name: string): boolean =>
      patterns.some((pattern) => pattern.test(`/${name.replace(/\/$/, "")}`));
    if (patterns.length > 0 && [path, ...foldersAround(path).slice(1)].some(isIgnored)) return ignored;
    if (path.includes("/#")) return backup;
    if (OTHER_MARKUP.test(path)) return otherMarkup;
    if (!PAGE.test(path)) return undefined;
    if (turnedOff.length > 0 && readFileName(path, turnedOff).language) return disabled;
    const leaf = leaves.size > 0 ? foldersAround(path).find((folder) => leaves.has(folder)) : undefined;
    if (leaf === undefined || (isIndex(path) && !path.includes("/", leaf.length))) return undefined;
    // A bundle's HTML may be a demonstration that its page shows.
    return /\.html?$/i.test(path) ? { ...resource, publishedWhen: "linked" } : resource;
  };
}
