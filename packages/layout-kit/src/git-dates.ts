import { posix } from "node:path";
import {
  API_VERSION,
  type ArticleDate,
  defineExtension,
  defineSettings,
  type Extension,
  type PluginSettings,
  pure,
  readDate,
  type Site,
} from "@kitchensink/core";
import * as v from "valibot";

export const gitSettings: PluginSettings<{ readonly updatedFromGit?: boolean | undefined }> = defineSettings({
  updatedFromGit: v.optional(v.pipe(v.boolean(), v.description("Dates each article's last change by its last commit"))),
});

/** Starts the line of a commit's date. No file's name starts with it. */
const COMMIT = "\u0001";

/** For each source of a mount that git knows, the date of the last commit that changed it. */
async function commitDates(site: Site): Promise<Map<string, ArticleDate>> {
  const git = (...args: string[]): Promise<string | undefined> => site.run({ cmd: "git", args });
  const place = await git("rev-parse", "--is-shallow-repository", "--show-prefix");
  if (place === undefined) return new Map();
  const [isShallow, folder = ""] = place.split("\n");
  if (isShallow === "true") {
    const message = '"updatedFromGit" is left out, since this clone lacks its history and all dates would be one';
    site.report({ severity: "warning", message, hint: "run git fetch --unshallow; on GitHub, set fetch-depth: 0" });
    return new Map();
  }
  const sources = new Map(site.articles.map(({ source }) => [posix.join(folder, source).normalize("NFC"), source]));
  const folders = new Set(site.articles.map(({ source }) => /^(?:\.\.\/)*/.exec(source)?.[0] || "."));
  const log = await git("log", "-z", "--name-only", "--no-relative", "--format=%x01%aI", "--", ...folders);
  const dates = new Map<string, ArticleDate>();
  let written = "";
  for (const line of (log ?? "").split(/\0\n?/)) {
    if (line.startsWith(COMMIT)) written = line.slice(COMMIT.length);
    const source = sources.get(line.normalize("NFC"));
    if (source && !dates.has(source)) dates.set(source, readDate(written));
  }
  return dates;
}

/** On request, gives each article that has no `updated` date that of its last commit. */
const gitDates: Extension = defineExtension({
  name: "git-dates",
  apiVersion: API_VERSION,
  settings: gitSettings,
  async amendArticles(site) {
    if (!gitSettings.read(site.settings).updatedFromGit || site.articles.length === 0) return undefined;
    const dates = await commitDates(site);
    return ({ updated, source }) => ({ updated: updated ?? dates.get(source) });
  },
});

export default pure(gitDates);
