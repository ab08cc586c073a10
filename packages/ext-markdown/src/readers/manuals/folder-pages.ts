import type { FileName } from "../../urls/file-name.ts";
import { inPlace } from "../places.ts";

/** A page's file, from the folder of content. */
export function fileOf({ folders, name, index }: FileName): string {
  return `${[...folders, name, index].filter(Boolean).join("/")}.md`;
}

/** The names of a page's folders and its own, where `index` and `README` stand for their folder and add none. */
export function namesOf({ folders, name, index }: FileName): { names: string[]; isIndex: boolean } {
  if (index === "_index") return { names: [...folders, name, index].filter(Boolean), isIndex: false };
  if (!index && /^readme$/i.test(name)) return { names: [...folders], isIndex: true };
  return { names: [...folders, name].filter(Boolean), isIndex: index !== undefined };
}

/** What we call a file of a generator that copies all but its pages. `path` is from its folder of content. */
export function pageOrCopy(path: string): string {
  if (path.endsWith(".md")) return path;
  const isReadHere = /\.(?:cmark|markdown|mustache|dot|dhall)$/i.test(path);
  return isReadHere || !path.includes("/") ? `static/${path}` : inPlace(path);
}
