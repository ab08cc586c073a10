// The half of the package that answers queries. It imports nothing of Node's, so it runs in a browser.
export type { IndexFiles } from "./query/collection.ts";
export type { SectionMatch, Span } from "./query/excerpts.ts";
export { type Match, openIndex, type Result, type SearchIndex, type SearchOptions } from "./query/open-index.ts";
