import { posix } from "node:path";
import { encodePath, type LoadContext, referenceHref } from "@kitchensink/core";

/** Jekyll's `{% link %}`. */
export function linkToFile(file: string): string {
  return /\.(?:md|markdown)$/i.test(file) ? linkTo(file) : `/${encodePath(file)}`;
}

/** Jekyll's `{% post_url %}`. */
export function linkToPost(name: string, context: LoadContext): string {
  const folders = ["_posts", posix.dirname(context.path), posix.join(posix.dirname(name), "_posts")];
  const stems = folders.map((folder, index) => posix.join(folder, index ? posix.basename(name) : name));
  return linkTo(findSource(stems, [".md", ".markdown", ".html"], context) ?? `_posts/${name}.md`);
}

/** Hugo looks beside the page, then from the root, then for that name anywhere, and takes a name with or without its ending. */
export function pageReference(target: string, context: LoadContext): string {
  const [, path = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(target) ?? [];
  if (!path) return fragment;
  const stem = path.replace(/\.(?:md|markdown)$|\/$/i, "");
  const here = posix.dirname(context.path);
  const folders = path.startsWith("/") ? ["."] : [here, ".", posix.dirname(here)];
  const stems = folders.map((folder) => posix.join(folder, stem));
  const found = findSource(stems, [".md", "/index.md", "/_index.md", ".markdown", ".html"], context);
  if (!found && !stem.includes("/")) return referenceHref({ page: stem, heading: fragment.slice(1) || undefined });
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
