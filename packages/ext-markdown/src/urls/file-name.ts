import type { ArticleDate } from "@kitchensink/core";
import type { Keys } from "../metadata/keys.ts";

/** What the path of an article says of it. */
export interface FileName {
  /** Those above `name`. */
  readonly folders: readonly string[];
  /** Without its ending. An index goes by its folder's name, which is empty at the root. */
  readonly name: string;
  /** Without a date in front. */
  readonly undatedName: string;
  readonly index: "index" | "_index" | undefined;
  /** In `_posts/` or `_drafts/`. */
  readonly isPost: boolean;
  /** The `fr` of `hello.fr.md`. */
  readonly language: string | undefined;
}

/** All that an article's URL can be made of. */
export interface Page extends FileName {
  /** Where its mount is. In a site with languages, that holds the language's code, and its path does not. */
  readonly prefix: string;
  readonly keys: Keys;
  readonly title: string;
  readonly slug: string | undefined;
  readonly date: ArticleDate | undefined;
}

export function isPostFolder(name: string): boolean {
  return name === "_posts" || name === "_drafts";
}

export function readFileName(path: string, languages: readonly string[] = []): FileName {
  const folders = path.normalize("NFC").split("/");
  const written = (folders.pop() ?? "").replace(/\.\w+$/, "");
  const language = languages.find((code) => written.toLowerCase().endsWith(`.${code}`));
  const stem = language ? written.slice(0, -language.length - 1) : written;
  const index = stem === "index" || stem === "_index" ? stem : undefined;
  const isPost = folders.some(isPostFolder);
  const name = index && !isPostFolder(folders.at(-1) ?? "") ? (folders.pop() ?? "") : stem;
  return { folders, name, undatedName: name.replace(/^\d{4}-\d\d?-\d\d?[-_ ](?=.)/, ""), index, isPost, language };
}
