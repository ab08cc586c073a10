import type { Settings } from "../config/settings.ts";
import type { Contents } from "../content/contents.ts";
import type { Directive, Directives } from "../content/directive.ts";
import type { SlotName } from "../content/flow.ts";
import type { Html } from "../content/html.ts";
import type { DeprecatedBuildFacts } from "../deprecated/build-facts.ts";
import type { Location } from "../diagnostics/diagnostic.ts";
import type { SiteErrorDetails } from "../diagnostics/site-error.ts";
import type { Parsed } from "../input/parsed.ts";
import type { SlotContent } from "../rendering/slot-input.ts";
import type { Section } from "../sections/parse-sections.ts";
import type { ProseFacts } from "../site/facts.ts";
import type { SiteData } from "../site/site-data.ts";
import type { SyntaxRule } from "./syntax-rule.ts";

/** How the build was called. A source is loaded again when a fact that was read for it changes, so read only as needed. */
export interface BuildFacts extends DeprecatedBuildFacts {
  /** The source folder, as it was given. */
  readonly srcDirAsGiven: string;
  /** The source folder, as an absolute path. */
  readonly srcDir: string;
  /** The absolute path from which relative paths in the configuration start. The engine always sets it. */
  readonly workingDirectory?: string;
  /** True where nothing may be fetched: under `--offline`, and in `check`. */
  readonly offline?: boolean;
  /** Each `--var key=value`. */
  readonly vars: Readonly<Record<string, string>>;
  /** No command, variable, URL or file outside the source folder may be used. */
  readonly untrusted: boolean;
}

/** What any plugin gets while one source is loaded. Read through it alone, or the cache cannot know what you read. */
export interface LoadContext {
  /** The file, from its mount's folder. */
  readonly path: string;
  /** The file, from the site's source folder. */
  readonly source: string;
  /** Where its mount is. */
  readonly prefix: string;
  readonly settings: Settings;
  readonly build: BuildFacts;
  /** Another file, by an absolute path or one from the site's source folder; `undefined` where there is none. */
  readFile(path: string): Uint8Array | undefined;
  /** The files of `data/` and `_data/`. The source is loaded again only when one that it read changes. */
  data(): Promise<SiteData>;
  readVariable(name: string): string | undefined;
  /** Says that the result rests on something else, such as a URL, so that it is loaded again at every build. */
  volatile(): void;
  /** Hands long text or bytes to the host, and gives plain data to keep in their place. */
  store(contents: string | Uint8Array): Contents;
  warn(message: string, details?: SiteErrorDetails): void;
  /** Parses prose that is not a section's body, such as a field of its data. The default format is CommonMark. */
  prose(text: string, options?: ProseOptions): Promise<Prose>;
  /** One value for each key while this file loads, for state that spans its sections. */
  memo<Value>(key: object | symbol, create: () => Value): Value;
  /**
   * What `make` gave for `key` when this file last loaded, or else what it gives now. The result is JSON data, and must
   * follow from the key and the settings alone. One that came with a warning is not kept.
   *
   * @example
   * render: async (text, context) => <Content of={rawHtml(await context.costly(text, () => drawScore(text)))} />
   */
  costly<Value>(key: string, make: () => Value | Promise<Value>): Promise<Value>;
}

/** How `context.prose` parses a text. */
export interface ProseOptions {
  readonly format?: string;
  /** Leaves out the paragraph around a single line. */
  readonly inline?: boolean;
  /** As in plain Markdown: no hashtags. */
  readonly plain?: boolean;
  /** The file and the line at which the text starts, so that a fault in it is shown there. */
  readonly origin?: { readonly file: string; readonly line: number };
}

/** Parsed prose: its markup, its plain text, and the headings and links that it holds. */
export interface Prose {
  readonly html: Html;
  /** Without markup. */
  readonly text: string;
  readonly facts: Partial<ProseFacts>;
}

/** A section that has been through the pre-processors and its type. */
export interface LoadedSection {
  readonly section: Section;
  /** Its body, parsed, where its type has a schema. */
  readonly value: unknown;
  /** What its type made of it. */
  readonly data: unknown;
}

/** What prose may ask of the page that it will be in. */
export interface PageContext extends LoadContext {
  /** The language of the page: the one that its front matter or an earlier section gives, or else the mount's. */
  readonly lang: string;
  /** The syntax rules of every extension. A format picks those that name it. */
  readonly syntax: readonly SyntaxRule[];
  /** The section types that prose can use as directives: `context.directives.has("tabs")`. */
  readonly directives: Directives;
  /** All of the article's sections as written. Empty where the file is no article. */
  readonly sections: readonly Section[];
  /** The sections before this one. */
  readonly earlier: readonly LoadedSection[];
  /** `id`, or `id-1` and so on where the page or its layout has it already. */
  uniqueId(id: string): string;
  /** Bundles and publishes a plugin's files, and links the stylesheets and scripts among them from this page. */
  useAssets(files: readonly URL[]): void;
  /** A function is called once every section has loaded, for what sums up the whole article. */
  addToSlot(slot: SlotName, item: SlotContent | (() => SlotContent)): void;
}

/** A directive that stands inside a container directive, as the container sees it. */
export interface ChildDirective {
  readonly key: string;
  /** What its type's `load` returned. It is `undefined` after a fault. */
  readonly data: unknown;
  readonly label: Prose | undefined;
}

/** What a section type's `load` and `render` get: the page's context, and the section itself. */
export interface SectionContext extends PageContext {
  /** The inline, block or container directive that the section was written as, if it was one. */
  readonly directive?: Directive | undefined;
  /** The directive's `[label]`, with no paragraph around it. */
  readonly label?: Prose | undefined;
  /** The prose inside a container directive. */
  readonly content?: Prose | undefined;
  /** The directives in `content` that no other directive is around. They have been drawn already. */
  readonly children?: readonly ChildDirective[] | undefined;
  readonly section: Section;
  /** Its place among the sections as written, from zero. */
  readonly index: number;
  /** Its header. */
  readonly location: Location;
  /** Reads text in a data format, such as `json` or `yaml`; `undefined` for a format of another kind. */
  parse(text: string, format: string): Promise<Parsed | undefined>;
}
