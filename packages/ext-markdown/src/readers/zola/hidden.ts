import type { Withholding } from "@kitchensink/core";
import { listAt } from "../../metadata/read-data.ts";
import { globToRegExp } from "../globs.ts";
import { foldersAround, outsideContent, THEME } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";

const outside = outsideContent("Zola", ["content/", "static/"]);
const inDraftSection: Withholding = {
  reason: "all that a draft section holds is hidden",
  hint: "--drafts shows it",
  severity: "notice",
  publishedWhen: "drafts",
};

/** Zola tries each glob on a file's absolute path. One that is written from the folder is honoured too. */
function ignoredBy(key: string, folder: string, config: unknown): (path: string) => Withholding | undefined {
  const globs = listAt(config, key).map((glob) => globToRegExp(String(glob), true));
  const ignored = { reason: `Zola's "${key}" names it` };
  const isNamed = (path: string): boolean =>
    globs.some((glob) => glob.test(`/${path}`) || glob.test(path.slice(folder.length)));
  return (path) => {
    const around = globs.length > 0 ? foldersAround(path).slice(2) : [];
    return isNamed(path) || around.some((each) => isNamed(each.slice(0, -1))) ? ignored : undefined;
  };
}

export async function hides(
  paths: readonly string[],
  config: unknown,
  folder: SiteFolder,
): Promise<(path: string) => Withholding | undefined> {
  const ignoredContent = ignoredBy("ignored_content", "content/", config);
  const ignoredStatic = ignoredBy("ignored_static", "static/", config);
  const drafts: string[] = [];
  for (const path of paths) {
    if (!path.startsWith("content/") || !path.endsWith("/_index.md") || ignoredContent(path)) continue;
    if ((await folder.frontMatter(path))?.draft === true) drafts.push(path.slice(0, -"_index.md".length));
  }
  return (path) => {
    if (path.startsWith("static/")) return ignoredStatic(path);
    if (!path.startsWith("content/")) return /^(?:templates|themes|sass)\//.test(path) ? THEME : outside;
    return ignoredContent(path) ?? (drafts.some((section) => path.startsWith(section)) ? inDraftSection : undefined);
  };
}
