import { type FolderContext, SiteError, type SourcePath, type Withholding } from "@kitchensink/core";
import { TEMPLATE_SUFFIX } from "../former-urls/former-template.ts";
import type { Data } from "../metadata/read-data.ts";
import { type FoundReader, findReader, isReaderName, noteOf } from "../readers/find-reader.ts";
import type { Reader } from "../readers/reader.ts";
import { markdownSettings } from "../settings.ts";
import { roleOf } from "./page-or-template.ts";

/** What becomes of a mount's files, by their sources. Those that stay as they are have no entry. */
export interface Arrangement {
  readonly withheld: ReadonlyMap<string, Withholding>;
  readonly renamed: ReadonlyMap<string, SourcePath>;
}

const REPOSITORY_FILE = /^(?:readme|licen[cs]e|contributing|code_of_conduct)(?:\.md|\.markdown)?$/i;
const ARTICLE = /\.(?:cmark|md|markdown)$/i;

const aboutRepository: Withholding = { reason: "in a blog, the files about its repository are not pages" };
const readElsewhere: Withholding = { reason: "data, components and includes are read by pages, and are none" };
const underscored: Withholding = { reason: 'folders that start with "_" are skipped', severity: "notice" };
const inDrafts: Withholding = {
  reason: "all that is in _drafts/ is hidden",
  hint: "--drafts shows it",
  severity: "notice",
  publishedWhen: "drafts",
};

/** What another generator's configuration says, for the keys that ours lacks. */
export async function inheritedSettings({ folder, readFile }: FolderContext): Promise<Data | undefined> {
  try {
    const found = await findReader(folder, readFile);
    // Other generators' sites mostly write formulas for MathJax or KaTeX, whose usual delimiters are brackets.
    return found && { mathBrackets: true, ...(await found.reader.settings()) };
  } catch (error) {
    // Arranging the sources meets a broken configuration too, and then publishes nothing.
    if (error instanceof SiteError) return undefined;
    throw error;
  }
}

function byFolder(path: string, reader: Reader | undefined): Withholding | undefined {
  if (!path.includes("_") || /^static\//i.test(path)) return undefined;
  const names = path.split("/").slice(0, -1);
  const skipped = names.find((name) => /^_(?!posts$|drafts$)/.test(name) && !reader?.readsUnderscored?.(name));
  if (skipped) return /^_(?:data|components|includes)$/.test(skipped) ? readElsewhere : underscored;
  return names.includes("_drafts") ? inDrafts : undefined;
}

async function arrange(
  sources: readonly SourcePath[],
  found: FoundReader | undefined,
  context: FolderContext,
): Promise<Arrangement> {
  const paths = found ? sources.map(({ path }) => path) : [];
  const reader = found?.reader.owns(paths) ? found.reader : undefined;
  const note = found && reader && noteOf(found);
  for (const omission of reader?.omissions?.() ?? []) context.report(omission);
  const hides = await reader?.hides(paths);
  const isFormerBlog = reader && paths.some((path) => path.includes("_posts/"));
  const template: Withholding = {
    reason: `${reader?.name ?? "Liquid"} templates are not run, so these files are skipped`,
    hint: "the layout has styles and scripts of its own; put any finished file in static/",
    severity: "warning",
    publishedWhen: "never",
  };
  const withheld = new Map<string, Withholding>();
  const renamed = new Map<string, SourcePath>();

  for (const { source, path: own } of sources) {
    let path = reader?.place(own) ?? own;
    let why = hides?.(own) ?? (isFormerBlog && REPOSITORY_FILE.test(path) ? aboutRepository : undefined);
    if (!why || why.publishedWhen === "linked") why = byFolder(path, reader) ?? why;
    const mayBeTemplate = reader ? !(reader.copiesStatic && own.startsWith("static/")) : path.includes("_posts/");
    if (mayBeTemplate && (!why || why === inDrafts || why.publishedWhen === "linked")) {
      const role = roleOf(own, (limit) => context.readFile(source, limit));
      const isReplaced = role === "listing" && reader?.formerUrls && context.folder === "";
      if (isReplaced) path = path.replace(/^static\//, "") + TEMPLATE_SUFFIX;
      else if (role === "listing" || role === "template") why = template;
      // The name makes it an article. Its source still tells that its body is HTML.
      if (role === "page") path = path.replace(/^static\//, "").replace(/(?:\.(?:html?|njk|liquid))+$/i, ".md");
    }
    if (why) withheld.set(source, why);
    if (note && ARTICLE.test(path)) renamed.set(source, { source, path, note });
    else if (path !== own) renamed.set(source, { source, path });
  }
  return { withheld, renamed };
}

/** Finds which files are content, and what each would be called in a site of ours. */
export async function arrangeSources(sources: readonly SourcePath[], context: FolderContext): Promise<Arrangement> {
  const { permalink } = markdownSettings.read(context.settings);
  if (permalink && !isReaderName(permalink)) (await import("../urls/pattern.ts")).checkPattern(permalink);
  return arrange(sources, await findReader(context.folder, context.readFile), context);
}
