// Every member that each kind of definition may have. The compiler refuses a list that lacks one of its type's, so
// a new member is named here, and is then checked when a plugin loads.
import type { TaxonomyType } from "../site/taxonomy.ts";
import type { TargetSummary } from "../targets/target.ts";
import type { LayoutChanges } from "./extend-layout.ts";
import type { Extension } from "./extension.ts";
import type { FileType } from "./file-type.ts";
import type { FinishStep } from "./finish-step.ts";
import type { DataFormat, Preprocessor, ProseFormat } from "./format.ts";
import type { Layout } from "./layout.ts";
import type { SectionType } from "./section-type.ts";

/** What a member must hold. A `value` may be anything. */
export type MemberKind = "function" | "list" | "text" | "value";

type KindOf<Value> = [Value] extends [readonly unknown[]]
  ? "list"
  : [Value] extends [(...args: never) => unknown]
    ? "function"
    : [Value] extends [string]
      ? "text"
      : "value";

type Members<Type> = { readonly [Name in keyof Type]-?: KindOf<NonNullable<Type[Name]>> };

export const EXTENSION_MEMBERS: Members<Extension> = {
  name: "text",
  apiVersion: "value",
  settings: "value",
  sectionTypes: "list",
  sectionTypeFiles: "value",
  formats: "list",
  syntax: "list",
  fileTypes: "list",
  taxonomies: "value",
  renderers: "list",
  finishSteps: "list",
  assets: "list",
  islands: "list",
  defaultSettings: "function",
  withholdSources: "function",
  arrangeSources: "function",
  amendArticles: "function",
  slots: "function",
  articleSlots: "function",
  siteTargets: "function",
  indexTargets: "function",
  check: "function",
};

export const LAYOUT_MEMBERS: Members<Layout> = {
  name: "text",
  apiVersion: "value",
  metaSchema: "value",
  settings: "value",
  extraSectionTypes: "list",
  siteTargets: "function",
  showsUntranslated: "value",
  termPages: "value",
  renderers: "list",
  fileTypes: "list",
  assets: "list",
  islands: "list",
  page: "function",
  frameData: "function",
  extensions: "list",
  articleLayouts: "list",
  reservedIds: "list",
  components: "list",
};

export const LAYOUT_CHANGE_MEMBERS: Members<
  LayoutChanges<unknown, unknown, TargetSummary> & Pick<Layout, "extraSectionTypes">
> = {
  name: "text",
  extraSectionTypes: "list",
  components: "list",
  articleLayouts: "value",
  addTargets: "function",
  dropTargets: "function",
  assets: "list",
  islands: "list",
  renderers: "list",
  extensions: "list",
};

export const SECTION_TYPE_MEMBERS: Members<SectionType> = {
  key: "text",
  description: "text",
  namespaces: "list",
  named: "value",
  repeats: "value",
  schema: "value",
  body: "text",
  formats: "list",
  load: "function",
  render: "function",
  fill: "function",
  slot: "text",
  fallback: "value",
  isMainText: "value",
  assets: "list",
  island: "value",
  fields: "function",
  kept: "value",
};

export const FORMAT_MEMBERS: Members<Preprocessor> & Members<DataFormat> & Members<ProseFormat> = {
  name: "text",
  kind: "text",
  otherNames: "list",
  isDefault: "value",
  fenced: "value",
  dataFiles: "value",
  scan: "function",
  analyze: "function",
  expand: "function",
  parse: "function",
  render: "function",
};

export const FILE_TYPE_MEMBERS: Members<FileType> = {
  name: "text",
  matches: "function",
  priority: "value",
  dotNames: "value",
  copies: "value",
  takesIncluded: "value",
  split: "function",
  headerlessParts: "function",
  url: "function",
  load: "function",
  targets: "function",
  embed: "function",
  lateTargets: "function",
};

export const FINISH_STEP_MEMBERS: Members<FinishStep> = {
  name: "text",
  prefix: "text",
  reads: "function",
  extract: "function",
  onDemand: "value",
  incremental: "value",
  run: "function",
};

export const TAXONOMY_MEMBERS: Members<TaxonomyType> = { name: "text", termsOf: "function" };
