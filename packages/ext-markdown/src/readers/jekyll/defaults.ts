import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { globToRegExp } from "../globs.ts";
import { foldersAround } from "../places.ts";
import { innerPath, type JekyllSite, typeOf } from "./config.ts";

function scopePath(entry: unknown, { collectionsFolder }: JekyllSite): string {
  const path = textAt(entry, "scope.path")?.replace(/^\//, "") ?? "";
  return path.startsWith(collectionsFolder) ? path.slice(collectionsFolder.length) : path;
}

function isInScope(path: string, scope: string): boolean {
  if (!scope.includes("*")) return path.startsWith(scope);
  const glob = globToRegExp(scope.replace(/\/$/, ""), false);
  return glob.test(path) || foldersAround(path).some((folder) => glob.test(folder.slice(0, -1)));
}

/** A page's front matter over the `defaults` whose scope holds it. A longer path wins, then a type, then the later. */
export function withDefaults(own: Data, sourcePath: string, site: JekyllSite): Data {
  const path = innerPath(sourcePath, site);
  const type = typeOf(path, site);
  const rank = (entry: unknown): number => scopePath(entry, site).length * 2 + (textAt(entry, "scope.type") ? 1 : 0);
  const values = listAt(site.config, "defaults")
    .filter((entry) => {
      // Jekyll still takes `post` for `posts`, and treats a draft as a post.
      const wanted = textAt(entry, "scope.type")?.replace(/^(?:page|post|draft)$/, "$&s") ?? type;
      return (wanted === type || (wanted === "posts" && type === "drafts")) && isInScope(path, scopePath(entry, site));
    })
    .sort((a, b) => rank(a) - rank(b))
    .map((entry) => valueAt(entry, "values"))
    .filter(isData);
  return values.length > 0 ? Object.assign({}, ...values, own) : own;
}
