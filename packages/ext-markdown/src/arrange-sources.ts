import { type FolderContext, SiteError, type SourcePath } from "@kitchensink/core";
import { findGenerator, isGeneratorName } from "./generators/find-generator.ts";
import type { Generator } from "./generators/generator.ts";

const REPOSITORY_FILE = /^(?:readme|licen[cs]e|contributing|code_of_conduct)(?:\.md|\.markdown)?$/i;
const OWN_FOLDERS = ["_posts", "_drafts"];
const MAY_BE_TEMPLATE = /\.(?:html?|xml|atom|rss|json|txt|css|scss|sass|js|webmanifest)$/i;
const TEMPLATE_LANGUAGE = /\.(?:njk|liquid|hbs|ejs|pug|webc|11ty\.[cm]?js)$/i;

/** What another generator's configuration says, for the keys that ours lacks. */
export async function inheritedSettings(context: FolderContext): Promise<Generator["settings"] | undefined> {
  // `arrangeSources` meets the same fault, and reports it.
  return (await findGenerator(context).catch(() => undefined))?.settings;
}

/** Keeps the files that are content, and names each as it would be named in a site of ours. */
export async function arrangeSources(sources: readonly SourcePath[], context: FolderContext): Promise<SourcePath[]> {
  try {
    const { permalink } = context.settings;
    if (permalink && !isGeneratorName(permalink)) (await import("./urls/pattern.ts")).checkPattern(permalink);
    return arrange(sources, await findGenerator(context), context);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const { hint, location } = error.details;
    context.report({ severity: "error", message: error.message, hint, location });
    // Loading would only repeat this fault, file by file.
    return [];
  }
}

function arrange(sources: readonly SourcePath[], found: Generator | undefined, context: FolderContext): SourcePath[] {
  const generator = found?.owns(sources.map(({ path }) => path)) ? found : undefined;
  const isFormerBlog = generator && sources.some(({ path }) => path.includes("_posts/"));
  const readFolders = [...OWN_FOLDERS, ...(generator?.underscoredFolders ?? [])];
  const skippedFolders = new Set<string>();
  const templates: string[] = [];
  const kept: SourcePath[] = [];

  for (const file of sources) {
    const { source } = file;
    const placed = generator ? generator.place(file.path) : file.path;
    if (placed === undefined || (isFormerBlog && REPOSITORY_FILE.test(placed))) continue;
    const folder = skippedFolder(placed, readFolders);
    if (folder) {
      skippedFolders.add(folder);
      continue;
    }
    const role = generator || placed.includes("_posts/") ? roleOf(file, generator, context) : "file";
    if (role === "template") templates.push(file.path);
    else if (role === "page") kept.push({ source, path: asArticle(placed) });
    else kept.push(placed === file.path ? file : { source, path: placed });
  }

  notice(context, 'folders that start with "_" are skipped', [...skippedFolders]);
  notice(context, `${generator?.name ?? "Liquid"} templates are not run, so these files are skipped`, templates);
  return kept;
}

function skippedFolder(path: string, readFolders: readonly string[]): string | undefined {
  if (!path.includes("_") || /^static\//i.test(path)) return undefined;
  const folders = path.split("/").slice(0, -1);
  const depth = folders.findIndex((name) => name.startsWith("_") && !readFolders.includes(name));
  return depth < 0 ? undefined : `${folders.slice(0, depth + 1).join("/")}/`;
}

/** HTML under front matter is a page, unless it loops over the site's data, as a home page or an archive does. */
function roleOf({ path, source }: SourcePath, generator: Generator | undefined, context: FolderContext) {
  if (generator?.templates === "shortcodes" && path.startsWith("static/")) return "file";
  if (TEMPLATE_LANGUAGE.test(path)) return "template";
  if (!MAY_BE_TEMPLATE.test(path)) return "file";
  const text = new TextDecoder().decode(context.readFile(source));
  if (!/^(?:---|\+\+\+)[ \t]*\r?\n/.test(text)) return "file";
  if (!/\.html?$/i.test(path)) return "template";
  return path.includes("_posts/") || !/\{%-?\s*(?:for|include)\b/.test(text) ? "page" : "template";
}

/** The name makes it an article. Its source still tells that its body is HTML. */
function asArticle(path: string): string {
  return path.replace(/^static\//, "").replace(/\.html?$/i, ".md");
}

function notice(context: FolderContext, message: string, paths: readonly string[]): void {
  if (paths.length === 0) return;
  const shown = paths.toSorted().slice(0, 8);
  const rest = paths.length > shown.length ? ` and ${paths.length - shown.length} more` : "";
  const list = shown.map((path) => context.folder + path).join(", ");
  context.report({ severity: "notice", message: `${message}: ${list}${rest}` });
}
