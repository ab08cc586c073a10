import type { Directives } from "../content/directive.ts";
import type { ParsedProse } from "../content/parsed-prose.ts";
import type { BodyAnalysis } from "../editing/body-analysis.ts";
import type { BodyScan } from "../editing/body-scan.ts";
import type { Parsed } from "../input/parsed.ts";
import type { Section } from "../sections/parse-sections.ts";
import type { PageContext, ProseOptions, SectionContext } from "./contexts.ts";

/** A value, or a promise of it: a hook with this result may be async. */
export type Awaitable<Value> = Value | Promise<Value>;

interface FormatBase {
  /** What follows the dot in a section's header. */
  readonly name: string;
  /** What people may write in a header when they mean this format. The error then suggests it. */
  readonly otherNames?: readonly string[];
  /** A line inside a fenced code block of such a body is never a header. */
  readonly fenced?: boolean;
  /** Makes the files of `data/` that end in the format's name part of `site.data`. */
  readonly dataFiles?: DataFileReader;
  /** For editors: a body's headings and links, and what is being typed in it. `directives` tells which keys exist. */
  scan?(body: string, directives: Pick<Directives, "describe">): Awaitable<BodyScan>;
  /** For editors: completion, hover, definitions and formatting. The context is what the section would load with. */
  analyze?(section: Section, context: SectionContext): Awaitable<BodyAnalysis>;
}

/** How a format reads the files of `data/`. */
export interface DataFileReader {
  /** Gives the parser, which must not be async, since planning is not. It is called only where there is such a file. */
  loadParser(): Awaitable<(text: string) => Parsed>;
}

/** Turns one section into others, which take its place. */
export interface Preprocessor extends FormatBase {
  readonly kind: "preprocessor";
  expand(section: Section, context: SectionContext): Awaitable<readonly Omit<Section, "line">[]>;
}

/** For section types that have a schema. */
export interface DataFormat extends FormatBase {
  readonly kind: "data";
  parse(body: string): Awaitable<Parsed>;
}

/** For section types with `body: "prose"`. */
export interface ProseFormat extends FormatBase {
  readonly kind: "prose";
  /** Whether `context.prose` reads this format where it is given none. */
  readonly isDefault?: boolean;
  render(body: string, context: PageContext, options: ProseOptions): Awaitable<ParsedProse>;
}

/** For section types that read their body themselves. */
export interface TextFormat extends FormatBase {
  readonly kind: "text";
}

/** A way to read a section's body, named after the dot in its header. `defineFormat` makes one. */
export type Format = Preprocessor | DataFormat | ProseFormat | TextFormat;

/**
 * Makes a format, which any section can then name after the dot in its header.
 *
 * @example
 * // =base:main-content.shout
 * const shout = defineFormat({
 *   kind: "preprocessor",
 *   name: "shout",
 *   expand: (section) => [{ ...section, format: "html", body: escapeHtml(section.body.toUpperCase()) }],
 * });
 */
export function defineFormat<Kind extends Format>(format: Kind): Kind {
  return format;
}
