export { preparePage } from "./build/prepared-page.ts";
export type { IndexedPage } from "./build/update-collection.ts";
export { updateIndex } from "./build/update-index.ts";
export type { EarlierFiles, FileChange, Page, Section } from "./format/files.ts";
