/** The blog's own URLs, from a mount's prefix. */
export const PATHS = {
  home: "index.html",
  atom: "atom.xml",
  rss: "rss.xml",
  json: "feed.json",
  archive: "archive/",
  glossary: "glossary.html",
  topics: "browse/topics.html",
  snippets: "browse/snippets.html",
  images: "browse/images.html",
} as const;

/** `path` is the article's file, encoded. */
export const analysisPath = (path: string): string => `json/${path}.json`;
export const textPath = (path: string): string => `text/${path}.text`;
