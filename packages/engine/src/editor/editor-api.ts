import type {
  BodyAnalysis,
  Diagnostic,
  FileType,
  Format,
  IndexEntry,
  Referrer,
  Section,
  SectionType,
  Site,
} from "@kitchensink/core";

/** A section type that a source can use. */
export interface KnownSectionType {
  /** The `namespace:key` by which a header names the type. */
  readonly header: string;
  readonly definition: SectionType;
  /** The package, or the local file, that has the type. */
  readonly provider: string;
  /** The formats that the type's body may be in. Pre-processors come last. */
  readonly formats: readonly string[];
  /** Whether the type is on without the site asking for it. */
  readonly isDefault: boolean;
}

/** What the site knows that bears on one source, which need not have loaded, or even exist. */
export interface SourceView extends Referrer {
  /** The source's mount, as it was last planned. Absent until a plan has been made. */
  readonly site: Site | undefined;
  /** The file types that match the source, in the order in which they are tried. */
  readonly fileTypes: readonly FileType[];
  readonly formats: ReadonlyMap<string, Format>;
  /** The other files that loading the source read, by their paths from the source folder. */
  readonly filesRead: readonly string[];
  sectionTypes(): readonly KnownSectionType[];
  /** The type that a header names, or with no namespace a directive. */
  sectionType(key: string, namespace?: string): KnownSectionType | undefined;
  /** Lends `use` what the last section's format makes of it, once those before it have loaded. Not every format can. */
  analyze<Result>(
    sections: readonly Section[],
    use: (analysis: BodyAnalysis) => Result,
  ): Promise<Awaited<Result> | undefined>;
}

/** The names of a source once some files have moved. */
export interface MovedSource {
  /** The path from its mount's folder. */
  readonly path: string;
  readonly url: string | undefined;
  /** The destination that it has now. */
  readonly urlBefore: string | undefined;
}

/** A site that is kept in memory for an editor. Sources are named by their paths from the source folder. */
export interface EditorSite {
  /** The absolute path of the source folder. */
  readonly srcDir: string;
  /** The absolute path of each mount's folder. It is empty where the configuration or a plugin is broken. */
  readonly sourceFolders: readonly string[];
  /** Absolute paths of the files that settings and local plugins come from. When one changes, open the site again. */
  readonly setupFiles: readonly string[];
  /** Loads these absolute paths again, and what read them; with no list, looks at every file. */
  refresh(changed?: readonly string[]): Promise<boolean>;
  /**
   * What `check` would report of loading and planning, and of the pages of `sources` alone. A location has an
   * absolute path.
   */
  diagnose(sources: readonly string[]): Promise<Diagnostic[]>;
  /**
   * Loads these absolute paths again, and answers as `diagnose` does, but from the last plan, which is far quicker in a
   * large site. `undefined` where more than prose has changed. Call `refresh` next: a plugin may yet say more.
   */
  diagnoseEdits(changed: readonly string[], sources: readonly string[]): Promise<Diagnostic[] | undefined>;
  /** Runs `work` where `settings()` answers for a source's mount. Only there can long text, such as facts, be read. */
  within<Result>(source: string, work: () => Result): Result;
  /** `undefined` for a path outside every mount. */
  view(source: string): SourceView | undefined;
  /** Every source that is an article, or that would be one if it loaded. */
  articleSources(): string[];
  /** The sources whose loading read a file. */
  readersOf(file: string): string[];
  targets(): readonly IndexEntry[];
  /** Each mount as it was last planned, the root first. */
  mounts(): readonly Site[];
  /** Every source, and every other file that a source read. */
  knownFiles(): string[];
  /** What each published source would be called after some moved, by its present path. Nothing is moved. */
  planMoves(moves: ReadonlyMap<string, string>): Promise<ReadonlyMap<string, MovedSource>>;
  close(): Promise<void>;
}
