import type { Parsed } from "../input/parsed.ts";
import type { Section } from "../sections/parse-sections.ts";
import type { ProseFacts } from "../site/facts.ts";
import type { PageContext, ProseOptions, SectionContext } from "./contexts.ts";

export type Awaitable<Value> = Value | Promise<Value>;

interface FormatBase {
  /** What follows the dot in a section's header. */
  readonly name: string;
  /** A line inside a fenced code block of such a body is never a header. */
  readonly fenced?: boolean;
  /** Makes the files of `data/` that end in the format's name part of `site.data`. */
  readonly dataFiles?: DataFileReader;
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

export interface ParsedProse {
  /** With URLs as written: the host adds the base path and resolves references. */
  readonly html: string;
  /** Without markup. It is read only where it is needed, so it may be a getter. */
  readonly text: string;
  readonly facts: Partial<ProseFacts>;
}

/** For section types with `body: "cmark"`. */
export interface ProseFormat extends FormatBase {
  readonly kind: "prose";
  render(body: string, context: PageContext, options: ProseOptions): Awaitable<ParsedProse>;
}

/** For section types that read their body themselves. */
export interface TextFormat extends FormatBase {
  readonly kind: "text";
}

export type Format = Preprocessor | DataFormat | ProseFormat | TextFormat;

export function defineFormat<Kind extends Format>(format: Kind): Kind {
  return format;
}
