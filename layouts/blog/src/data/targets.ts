import { copy, deferred, encodePath, type ProductionRule, type Site, type Target } from "@kitchensink/core";
import { assetKind } from "@kitchensink/layout-kit";
import { graphRule } from "../graph/json.ts";
import type { Blog } from "../plan/blog.ts";
import { type Linking, linkingOf } from "../plan/links.ts";
import { analysisPath, textPath } from "../plan/paths.ts";
import { Analysis } from "./analysis.ts";
import { pathsRule } from "./paths.ts";

const DATA = { kind: "data" };

/** What `filecounts.json` calls each kind of source. */
const SOURCE_TYPES = {
  image: "images",
  video: "videos",
  audio: "audios",
  document: "docs",
  raw: "raws",
  css: "css",
  js: "js",
  font: "webfonts",
  html: "html",
  dot: "dot",
} as const;

function fileCounts({ articles, files }: Site): string {
  const counts = new Map<string, number>([["articles", articles.length]]);
  for (const type of Object.values(SOURCE_TYPES)) counts.set(type, 0);
  for (const { path } of files) {
    const kind = /\.dot$/i.test(path) ? "dot" : assetKind(path);
    if (kind) counts.set(SOURCE_TYPES[kind], (counts.get(SOURCE_TYPES[kind]) ?? 0) + 1);
  }
  return JSON.stringify([...counts].map(([srctype, count]) => ({ count, srctype })));
}

/** The JSON and text of each article, and the JSON that describes the site. */
export function dataTargets(blog: Blog): Target[] {
  const { prefix, site } = blog;
  const targets: Target[] = [];
  const add = (path: string, productionRule: ProductionRule, source?: string): void => {
    targets.push({ destination: prefix + path, productionRule, summary: DATA, source, fallback: true });
  };
  const linkings: Linking[] = [];
  for (const article of site.articles) {
    const file = encodePath(article.path);
    const linking = linkingOf(article, site);
    linkings.push(linking);
    add(analysisPath(file), Analysis(linking), article.source);
    add(textPath(file), copy(article.text), article.source);
  }
  add("json/paths.json", pathsRule(blog));
  add("json/filecounts.json", copy(fileCounts(site)));
  add(
    "json/topicsgraph.json",
    deferred(() => graphRule(blog, linkings)),
  );
  return targets;
}
