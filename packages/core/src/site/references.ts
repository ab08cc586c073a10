/** An article, by its file's name, its path or its title, in any letter case. */
export interface PageReference {
  readonly page: string;
  /** The text or the id of a heading on that page. */
  readonly heading?: string | undefined;
}

/** The page of one term, such as `{ taxonomy: "topics", term: "Rust" }`. */
export interface TermReference {
  readonly taxonomy: string;
  readonly term: string;
}

/** What a link means, before the site is planned. A string is a link as a writer gives it: a source's path, or a URL. */
export type SymbolicReference = string | PageReference | TermReference;

/** Starts a URL that stands for a page or a term until the site is planned. */
export const SYMBOLIC_SCHEME = "kitchensink:";

/** Finds each value that `referenceHref` gave to an `href` or a `src`. */
export const SYMBOLIC_HREF = / (?:href|src)="(kitchensink:[^"]*)"/g;

/** Leaves nothing that HTML would escape, so that such a URL is the same in markup and out of it. */
const encode = (text: string): string => encodeURIComponent(text.toWellFormed()).replaceAll("'", "%27");

/**
 * The `href` or the `src` for a reference, in markup that is made while an article loads. Planning replaces it with the real URL.
 * Where there is no such page, the element keeps its text and is no link.
 *
 * @example
 * render: ({ topic }) => <a href={referenceHref({ taxonomy: "topics", term: topic })}>More on {topic}</a>
 */
export function referenceHref(reference: SymbolicReference): string {
  if (typeof reference === "string") return reference;
  if ("term" in reference) return `${SYMBOLIC_SCHEME}term/${encode(reference.taxonomy)}/${encode(reference.term)}`;
  return `${SYMBOLIC_SCHEME}page/${encode(reference.page)}/${encode(reference.heading ?? "")}`;
}

/** The reference that `referenceHref` made this URL from. Any other URL is its own reference. */
export function parseReference(href: string): SymbolicReference {
  if (!href.startsWith(SYMBOLIC_SCHEME)) return href;
  try {
    const [kind, first = "", second = ""] = href.slice(SYMBOLIC_SCHEME.length).split("/").map(decodeURIComponent);
    if (kind === "term") return { taxonomy: first, term: second };
    return kind === "page" ? { page: first, heading: second || undefined } : href;
  } catch {
    return href;
  }
}
