import type { Withholding } from "@kitchensink/core";
import { listAt, textAt } from "../../metadata/read-data.ts";
import { globToRegExp } from "../globs.ts";
import { asPrefix, foldersAround, outsideContent, THEME } from "../places.ts";
import type { JekyllSite } from "./config.ts";

const TOOLING =
  /^(?:_config[^/]*|Gemfile[^/]*|Rakefile|[^/]*\.gemspec|(?:gemfiles|vendor\/(?:bundle|cache|gems|ruby))\/.*)$/;
const DATED_NAME = /\/\d{2,4}-\d\d?-\d\d?-[^/]*\.[^./]+$/;

const tooling: Withholding = { reason: "Jekyll's configuration and Ruby's files are skipped" };
const plugin: Withholding = {
  reason: "Jekyll's plugins are not run, so what they added is missing",
  hint: 'see what "kitchen-sink check --against _site" lists; to silence this, list _plugins in "exclude"',
  severity: "warning",
  publishedWhen: "never",
};
const built: Withholding = { reason: "it is in Jekyll's own output folder" };
const excluded: Withholding = { reason: `Jekyll's "exclude" names it` };
const special: Withholding = { reason: 'Jekyll skips names that start with "_", "#" or "~"' };
const strayPost: Withholding = { reason: `Jekyll reads no posts outside its "collections_dir"`, severity: "notice" };
const undated: Withholding = {
  reason: "Jekyll skips a file in _posts/ whose name starts with no date",
  hint: "name it as in 2026-03-01-title.md",
  severity: "notice",
};

/** Jekyll takes each entry both as a glob and as the start of a path, so `doc` also means `docs.md`. */
export function matcher(entries: readonly string[]): (path: string) => boolean {
  const starts = entries.map((entry) => entry.replace(/^\.?\//, "")).filter(Boolean);
  const globs = starts.filter((entry) => /[*?[]/.test(entry)).map((entry) => globToRegExp(entry, true));
  return (path) => starts.some((start) => `${path}/`.startsWith(start)) || globs.some((glob) => glob.test(path));
}

export function hides({ config, source, collectionsFolder }: JekyllSite): (path: string) => Withholding | undefined {
  const outside = outsideContent("Jekyll", [source]);
  const destination = asPrefix(textAt(config, "destination") ?? "_site");
  const included = listAt(config, "include").map(String);
  const isIncluded = matcher(included);
  const isExcluded = matcher(
    listAt(config, "exclude")
      .map(String)
      .filter((entry) => !included.includes(entry)),
  );

  /** Jekyll decides on each folder on the way to a file, and then on the file. */
  function whyFiltered(entry: string): Withholding | undefined {
    const name = entry.slice(entry.lastIndexOf("/") + 1);
    if (isIncluded(name)) return undefined;
    if (isExcluded(entry)) return excluded;
    return /^[#~]/.test(name) ? special : undefined;
  }

  return (sourcePath) => {
    if (!sourcePath.startsWith(source)) return outside;
    if (destination && sourcePath.startsWith(destination)) return built;
    const path = sourcePath.slice(source.length);
    if (TOOLING.test(path)) return tooling;
    if (path.startsWith("_plugins/")) return plugin;
    if (/^_(?:layouts|sass)\//.test(path)) return THEME;
    if (included.includes(path)) return undefined;
    const folders = foldersAround(path).slice(1);
    for (const entry of [...folders.map((folder) => folder.slice(0, -1)), path]) {
      const why = whyFiltered(entry);
      if (why) return why;
    }
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (name.startsWith("_") && !/^_(?:redirects|headers)$/.test(path) && !isIncluded(name)) return special;
    if (!folders.some((folder) => `/${folder}`.endsWith("/_posts/"))) return undefined;
    if (!path.startsWith(collectionsFolder)) return strayPost;
    if (DATED_NAME.test(path) || path.endsWith(".cmark")) return undefined;
    return /\.(?:md|markdown|mkd\w*|html?)$/i.test(path) ? undated : { ...undated, publishedWhen: "linked" };
  };
}
