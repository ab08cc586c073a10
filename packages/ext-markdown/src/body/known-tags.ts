import { posix } from "node:path";
import { encodePath, escapeHtml, type LoadContext } from "@kitchensink/core";

/** What a Liquid tag or output stands for, given without its braces; `undefined` for one that we do not know. */
export function convertLiquidTag(tag: string, context: LoadContext): string | undefined {
  // The base path is added to every link from the root, and feeds make links absolute.
  if (/^site\.(?:baseurl|url)$/.test(tag)) return "";
  const [, , path] = /^(["'])(.*)\1\s*\|\s*(?:relative_url|absolute_url|url|prepend:\s*site\.baseurl)$/.exec(tag) ?? [];
  if (path !== undefined) return /^(?:\/|[a-z]+:)/i.test(path) ? path : `/${path}`;
  const [, name, file = ""] = /^(link|post_url)\s+\/?(\S.*)$/.exec(tag) ?? [];
  if (name === "link") return /\.(?:md|markdown)$/i.test(file) ? linkTo(file) : `/${encodePath(file)}`;
  if (name !== "post_url") return undefined;
  const folders = ["_posts", posix.dirname(context.path), posix.join(posix.dirname(file), "_posts")];
  const stems = folders.map((folder, index) => posix.join(folder, index ? posix.basename(file) : file));
  return linkTo(findSource(stems, [".md", ".markdown", ".html"], context) ?? `_posts/${file}.md`);
}

/** Likewise for one of Hugo's shortcodes. */
export function convertShortcode(shortcode: string, context: LoadContext): string | undefined {
  const [, name, rest = ""] = /^(\w+)\s(.*)$/s.exec(shortcode) ?? [];
  const named = new Map<string, string>();
  for (const [, key = "", quoted, raw, bare] of rest.matchAll(
    /(?:(\w+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|`([^`]*)`|(\S+))/g,
  )) {
    if (!named.has(key)) named.set(key, quoted?.replaceAll('\\"', '"') ?? raw ?? bare ?? "");
  }
  const target = named.get("path") ?? named.get("");
  if ((name === "ref" || name === "relref") && target) return pageReference(target, context);
  return name === "figure" && named.has("src") ? figure(named) + shortcode.replace(/.+/g, "") : undefined;
}

/** Hugo looks beside the page, then from the root, and takes a name with or without its ending. */
function pageReference(target: string, context: LoadContext): string {
  const [, path = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(target) ?? [];
  if (!path) return fragment;
  const stem = path.replace(/\.(?:md|markdown)$|\/$/i, "");
  const here = posix.dirname(context.path);
  const folders = path.startsWith("/") ? ["."] : [here, ".", posix.dirname(here)];
  const stems = folders.map((folder) => posix.join(folder, stem));
  const found = findSource(stems, [".md", "/index.md", "/_index.md", ".markdown", ".html"], context);
  return linkTo(found ?? `${stems[0]}.md`) + fragment;
}

function findSource(stems: readonly string[], endings: readonly string[], context: LoadContext): string | undefined {
  const root = context.source.split("/").slice(0, -context.path.split("/").length);
  return stems
    .flatMap((stem) => endings.map((ending) => posix.normalize(stem + ending)))
    .find((path) => !path.startsWith("../") && context.readFile([...root, path].join("/")) !== undefined)
    ?.replace(/\.html$/, ".md");
}

function linkTo(path: string): string {
  return `@/${encodePath(path).replaceAll("(", "%28").replaceAll(")", "%29")}`;
}

function figure(named: ReadonlyMap<string, string>): string {
  const attribute = (name: string, value = named.get(name)): string => (value ? ` ${name}="${escapeHtml(value)}"` : "");
  const caption = ["title", "caption", "attr"].flatMap((name) => named.get(name) || []).join(" ");
  const alt = escapeHtml(named.get("alt") ?? caption);
  const image = `<img${attribute("src")} alt="${alt}"${attribute("width")}${attribute("height")}>`;
  const linked = named.has("link") ? `<a${attribute("href", named.get("link"))}>${image}</a>` : image;
  return `<figure${attribute("class")}>${linked}${caption && `<figcaption>${escapeHtml(caption)}</figcaption>`}</figure>`;
}
