import {
  type ArticleFields,
  type Contents,
  type Diagnostic,
  type Facts,
  type Flow,
  type FlowItem,
  type Html,
  hasErrors,
  type Location,
  type SlotName,
  type Withholding,
} from "@kitchensink/core";
import type { FactsRecord } from "../data/stored-facts.ts";
import type { KeptResults } from "./costly-results.ts";

/** A file to load. */
export interface SourceFile {
  /** From the site's source folder. */
  readonly source: string;
  /** From its mount's folder, after extensions arranged it. */
  readonly path: string;
  readonly mount: number;
  /** Absent for most files. */
  readonly terms?: SourceTerms;
}

/** A file to load, with the costly results of its last load. */
export interface LoadJob extends SourceFile {
  readonly costly?: KeptResults | undefined;
}

/** What finding a file decided, for loading and planning to follow. */
export interface SourceTerms {
  /** The site's `include` key names it. */
  readonly isIncluded: boolean;
  /** Why it is withheld, unless a published page links to it. */
  readonly ifUnlinked: Withholding | undefined;
  /** An extension's own, from `arrangeSources`. */
  readonly note: string | undefined;
}

/** Equal for equal terms. */
export function termsKey({ terms }: SourceFile): string {
  return terms ? `${terms.isIncluded} ${terms.ifUnlinked?.reason} ${terms.note}` : "";
}

/** Something besides its own bytes that loading a file looked at. `null` is for one that was not there. */
export type Dependency = readonly [
  kind: "file" | "folder" | "command" | "variable" | "fact",
  name: string,
  digest: string | null,
];

/** The plugin's place among its mount's extensions keeps slots in the order of the configuration. */
export type SlotEntry = readonly [slot: SlotName, plugin: number, item: FlowItem];

/** The files of one call of `useAssets`. They are read, and get their URLs, when the site is planned. */
export interface UsedAssets {
  /** From the site's source folder. */
  readonly files: readonly string[];
  /** The place of the plugin that asked, as in a `SlotEntry`. */
  readonly plugin: number;
  /** The island's id, where the one file is an island's module. */
  readonly island?: string;
}

/** A section or a directive that its type's `fill` draws when the site is planned. */
export interface Hole {
  /** The type's `namespace:key`. */
  readonly header: string;
  readonly data: unknown;
  readonly label: Html | undefined;
  readonly content: Html | undefined;
  readonly location: Location;
}

/** All that an article's own file says. What depends on other files is added when the site is planned. */
export interface ArticleRecord<FactsForm = Facts> {
  readonly fields: ArticleFields;
  readonly facts: FactsForm;
  readonly flow: Flow;
  readonly text: Contents;
  readonly ext: Readonly<Record<string, readonly unknown[]>>;
  /** By the numbers that mark them in the article's markup. */
  readonly holes?: readonly Hole[] | undefined;
  /** What `check` alone reports. */
  readonly checkFindings?: readonly Diagnostic[] | undefined;
}

/** What loading one file gave: plain data. */
export interface SourceRecord<FactsForm = Facts> extends SourceFile {
  readonly digest: string;
  /** The name of its file type. Absent where none took it. */
  readonly type?: string;
  readonly article?: ArticleRecord<FactsForm>;
  readonly data?: unknown;
  readonly slots?: readonly SlotEntry[];
  readonly assets?: readonly UsedAssets[];
  readonly costly?: KeptResults;
  readonly hasReferences?: true;
  readonly dependencies?: readonly Dependency[];
  readonly isVolatile?: true;
  /** The pack that holds what it stored, with the range of those bytes. */
  readonly pack?: readonly [name: string, start: number, end: number];
  readonly diagnostics?: readonly Diagnostic[];
}

/** A record as it is cached, and sent between threads. */
export type WrittenRecord = SourceRecord<FactsRecord>;

export function isBroken({ diagnostics }: SourceRecord): boolean {
  return diagnostics !== undefined && hasErrors(diagnostics);
}
