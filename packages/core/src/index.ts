export {
  configure,
  defineConfig,
  type ExtensionChoice,
  type LanguageConfig,
  type LayoutChoice,
  type MountConfig,
  type SiteConfig,
  type SomeLayout,
  settingsFor,
} from "./config/define-config.ts";
export { defineSettings, type PluginSettings } from "./config/define-settings.ts";
export type { Settings, SettingsInput } from "./config/settings.ts";
export type { AssetOptions, AssetSource, Assets } from "./content/assets.ts";
export type { Contents, Stored } from "./content/contents.ts";
export type {
  Directive,
  DirectiveAttribute,
  DirectiveKind,
  DirectiveParts,
  Directives,
  DrawnDirective,
} from "./content/directive.ts";
export { addSlots, type Flow, type FlowItem, SLOT_NAMES, type SlotName, type Slots } from "./content/flow.ts";
export type { Holes } from "./content/holes.ts";
export { type Html, isHtml, type Reference, rawHtml, readHtml } from "./content/html.ts";
export type { ParsedProse } from "./content/parsed-prose.ts";
export { shared } from "./content/shared.ts";
export { readBytes, readText } from "./content/stored.ts";
export { WordCounter } from "./content/word-counter.ts";
export { type Diagnostic, hasErrors, type Location, type Severity } from "./diagnostics/diagnostic.ts";
export { SiteError, type SiteErrorDetails } from "./diagnostics/site-error.ts";
export { nearest } from "./diagnostics/suggest.ts";
export type { BodyAnalysis, BodyCompletion, BodyDefinition } from "./editing/body-analysis.ts";
export type {
  BodyScan,
  Cursor,
  DataCursor,
  EmbeddedBody,
  HeaderlessPart,
  Mention,
  TextRange,
} from "./editing/body-scan.ts";
export { settings } from "./environment.ts";
export { escapeHtml, type HtmlAttribute, type HtmlTag, htmlToText, rewriteUrls, scanTags } from "./html/scan-html.ts";
export { readCsv } from "./input/csv.ts";
export type { Table } from "./input/csv-parser.ts";
export { type ArticleDate, readDate } from "./input/dates.ts";
export { decodeText } from "./input/decode-text.ts";
export { readJson, writeJson } from "./input/json.ts";
export type { Parsed } from "./input/parsed.ts";
export { readYaml } from "./input/yaml.ts";
export type { YamlOptions } from "./input/yaml-parser.ts";
export { LIMITS } from "./limits.ts";
export type {
  BuildFacts,
  ChildDirective,
  LoadContext,
  LoadedSection,
  PageContext,
  Prose,
  ProseOptions,
  SectionContext,
} from "./plugins/contexts.ts";
export { extendLayout, type LayoutChanges } from "./plugins/extend-layout.ts";
export {
  API_VERSION,
  defineExtension,
  type Extension,
  type ExtensionDefinition,
  type ExtensionFactory,
  type FolderContext,
  type SourcePath,
  withOptions,
} from "./plugins/extension.ts";
export {
  defineFileType,
  type FileType,
  filesOf,
  type SourceReader,
  type SplitArticle,
  type SplitContext,
} from "./plugins/file-type.ts";
export {
  defineIncrementalStep,
  type FileChange,
  type FinishedFile,
  type FinishStep,
  type IncrementalWork,
  type StepDemand,
  type StepInput,
} from "./plugins/finish-step.ts";
export {
  type Awaitable,
  type DataFileReader,
  type DataFormat,
  defineFormat,
  type Format,
  type Preprocessor,
  type ProseFormat,
  type TextFormat,
} from "./plugins/format.ts";
export { defineLayout, type Layout, type LayoutDefinition } from "./plugins/layout.ts";
export { pure } from "./plugins/pure.ts";
export {
  defineSectionType,
  type ExtOf,
  type ExtraSectionType,
  type FillContext,
  type SectionType,
  type SectionTypeFiles,
} from "./plugins/section-type.ts";
export type { SyntaxRule } from "./plugins/syntax-rule.ts";
export type { Withholding, WithholdingRule } from "./plugins/withholding.ts";
export type { ComponentReplacement } from "./rendering/component-replacement.ts";
export { defineComponent, type ReplaceableComponent } from "./rendering/components.ts";
export { Content, renderFlow, renderMarkup, Slot } from "./rendering/content.ts";
export { Island, type IslandProps } from "./rendering/island.ts";
export type { PageProps, PageRequest } from "./rendering/page.tsx";
export type { SlotContent, SlotsInput } from "./rendering/slot-input.ts";
export { type Schema, validate } from "./schemas/schema.ts";
export { hasSectionHeader, parseHeader, parseSections, type Section } from "./sections/parse-sections.ts";
export {
  type Article,
  type ArticleAmendment,
  type ArticleFields,
  type ArticleMetadata,
  type ArticleSummary,
  byDateThenPath,
  type PreviewImage,
  type Social,
  STATUSES,
  type Status,
} from "./site/article.ts";
export type { Counterpart, MountLanguage, SiteMount } from "./site/editions.ts";
export type { Facts, Heading, ProseFacts } from "./site/facts.ts";
export {
  type PageReference,
  parseReference,
  referenceHref,
  type SymbolicReference,
  type TermReference,
} from "./site/references.ts";
export type { Referrer, Site } from "./site/site.ts";
export type { DataFile, SiteData } from "./site/site-data.ts";
export type { SiteFile } from "./site/site-file.ts";
export type { Taxonomies, Taxonomy, TaxonomyType, Term, TermPages } from "./site/taxonomy.ts";
export {
  type AnyRenderer,
  defineRenderer,
  type Rendered,
  type Renderer,
  type RendererOptions,
  type RenderRule,
} from "./targets/renderer.ts";
export {
  type Command,
  type CommandRule,
  type CopyRule,
  command,
  copy,
  type DirectRule,
  deferred,
  type FunctionRule,
  fromIndex,
  type IndexEntry,
  type IndexRule,
  isPage,
  type ProductionRule,
  type Target,
  type TargetSummary,
} from "./targets/target.ts";
export type { TargetKind, TargetKinds } from "./targets/target-kinds.ts";
export { decodePath, encodePath, headingId, nameToSegment, unportableReason } from "./urls/names.ts";
export { absoluteUrl, isRootRelative, tidyUrl, url } from "./urls/site-url.ts";
