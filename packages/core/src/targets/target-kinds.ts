/**
 * The values of `summary.kind` that plugins agree on. A package that gives a kind of its own can add it:
 *
 * @example
 * declare module "@kitchensink/core" {
 *   interface TargetKinds { event: true }
 * }
 */
export interface TargetKinds {
  /** The page of an article. */
  article: true;
  /** A page that a plugin drew, and that is no article's. */
  page: true;
  /** A page that lists articles. */
  listing: true;
  /** The page of a topic. */
  topic: true;
  /** The page of a hashtag. */
  hashtag: true;
  /** The page of a term of any other taxonomy. */
  term: true;
  /** A page that defines words. */
  glossary: true;
  /** A page that only leads to another. */
  redirect: true;
  feed: true;
  sitemap: true;
  /** Data about the site, for scripts. */
  data: true;
  /** Data that an article publishes. */
  dataset: true;
  /** What a command or a template printed. */
  generated: true;
  /** A picture that was drawn from text. */
  diagram: true;
  /** A file that belongs to a plugin, or that was derived from one of the site's. */
  asset: true;
  /** The site's own HTML, passed through. */
  html: true;
  /** A file that keeps its own path. */
  static: true;
  /** A file that hosts and crawlers look for at the top of a site. */
  root: true;
  /** A text file, passed through. */
  raw: true;
  image: true;
  video: true;
  audio: true;
  document: true;
  css: true;
  js: true;
  font: true;
}

/** A value of `summary.kind` that plugins agree on. Compare with this type, and a misspelt kind does not compile. */
export type TargetKind = keyof TargetKinds;
