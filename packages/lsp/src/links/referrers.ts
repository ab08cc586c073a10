import { posix, resolve } from "node:path";
import { decodePath, encodePath } from "@kitchensink/core";
import { Article, type Project } from "../article/article.ts";

/** The articles that may refer to any of these files. Parsing each of a large site would take seconds. */
export async function possibleReferrers(project: Project, targets: readonly string[]): Promise<Article[]> {
  const { site, files } = project;
  const sources = new Set<string>();
  for (const target of targets) {
    for (const { source } of site.view(target)?.site?.linksTo({ source: target }) ?? []) sources.add(source);
    for (const source of [target, ...site.readersOf(target)]) sources.add(source);
  }
  // The plan knows nothing of a path in data, of a link with no ending, or of an article that does not load.
  const lastSteps = targets.flatMap((target) => [
    posix.basename(target),
    `/${posix.basename(decodePath(site.view(target)?.url ?? target), ".html")}`,
  ]);
  const names = [...new Set(lastSteps.filter((step) => step !== "/").flatMap((step) => [step, encodePath(step)]))];
  const articles: Article[] = [];
  for (const source of site.articleSources()) {
    const text = sources.has(source) ? "" : files.textOf(resolve(site.srcDir, source)).text;
    if (!sources.has(source) && !names.some((name) => text.includes(name))) continue;
    const article = await Article.read(project, source);
    if (article) articles.push(article);
  }
  return articles;
}
