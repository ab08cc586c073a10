// What a language server needs. It has an entry of its own, so that a build does not load it.
export type { EditorSite, KnownSectionType, MovedSource, SourceView } from "./editor/editor-api.ts";
export { openEditorSite } from "./open-editor-site.ts";
