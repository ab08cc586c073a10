/** The name of the file type that reads them. */
export const TEMPLATE_TYPE = "former-template";

/** Added to a template's path, so that no other file type takes it. */
export const TEMPLATE_SUFFIX = ".former-template";

/** What a template of Jekyll's or Eleventy's made, as far as its text tells. It is never run. */
export interface FormerTemplate {
  readonly makes: "atom" | "rss" | "json" | "listing" | "terms" | "term-pages" | "nothing" | "unknown";
  /** From the root. For `term-pages`, the folder that they are in. */
  readonly path: string;
  readonly title: string;
  /** What it loops over: `posts`, a collection, `tags`, `categories.news`. */
  readonly subject: string;
  /** Whether a feed's entries go by Jekyll's `post.id`, and not by their URLs. */
  readonly usesPostId: boolean;
}
