import type { Page } from "../urls/file-name.ts";
import type { Placeholders } from "../urls/pattern.ts";

/** How another generator reads a site's folder, under that site's configuration. */
export interface Generator {
  readonly name: string;
  readonly templates: "liquid" | "shortcodes";
  /** In our own keys. */
  readonly settings: Readonly<Record<string, string>>;
  /** The codes that may end a file's name, in lower case. */
  readonly languages?: readonly string[];
  /** Folders that it reads although they start with `_`. */
  readonly underscoredFolders?: readonly string[];
  /** Whether these files are such a site, and not one of ours with a stray configuration. */
  owns(paths: readonly string[]): boolean;
  /** What a site of ours would call the file; `undefined` for one that is not content. */
  place(path: string): string | undefined;
  /** The page's URL, not yet encoded. */
  pathOf(page: Page): string;
  placeholdersOf?(page: Page): Placeholders;
}

type Inherited = Readonly<
  Record<"permalink" | "title" | "publishURL" | "basePath" | "author" | "lang", string | undefined>
>;

/** Leaves out what our configuration would refuse, such as Hugo's `baseURL = "/"`. */
export function usableSettings({ publishURL = "", lang = "", ...rest }: Partial<Inherited>): Generator["settings"] {
  const tag = lang.replace("_", "-");
  const settings = {
    ...rest,
    publishURL: /^https?:\/\//i.test(publishURL) && URL.canParse(publishURL) ? publishURL : undefined,
    lang: /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(tag) ? tag : undefined,
  };
  return Object.fromEntries(Object.entries(settings).filter((entry): entry is [string, string] => Boolean(entry[1])));
}

const WEB_FILE =
  /^[^/.][^/]*\.(?:html?|xml|txt|json|css|js|webmanifest|pdf|ico|png|jpe?g|gif|svg|webp|avif|mp[34]|asc)$/i;

/** Other generators publish a file where it is. We sort top-level files by kind, and take `static/` as the root. */
export function inPlace(path: string): string {
  return WEB_FILE.test(path) || /^static\/(?!.*\.md$)/.test(path) ? `static/${path}` : path;
}

/** The part of a generator that reads one folder of content and `static/`, as Hugo and Zola do. */
export function contentAndStatic(content: string): Pick<Generator, "templates" | "owns" | "place"> {
  const folder = `${content.replace(/^\.\/|\/$/g, "")}/`;
  return {
    templates: "shortcodes",
    owns: (paths) => paths.some((path) => path.startsWith(folder)),
    place(path) {
      if (path.startsWith(folder)) return inPlace(path.slice(folder.length));
      return path.startsWith("static/") ? path : undefined;
    },
  };
}

/** Our own articles, in the top folder, mark a site as ours. */
export function lacksOurArticles(paths: readonly string[]): boolean {
  return paths.some((path) => path.includes("_posts/")) || !paths.some((path) => /^[^/]*\.cmark$/i.test(path));
}
