import type { Location, Parsed, Section, SiteErrorDetails } from "@kitchensink/core";
import type { Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";

interface Span {
  readonly offset: number;
  readonly length?: number | undefined;
}

/** The way to the first field or item of `data` that holds this text. */
export function pathOfValue(data: unknown, value: string): PropertyKey[] | undefined {
  if (typeof data !== "object" || data === null) return data === value ? [] : undefined;
  for (const [key, child] of Array.isArray(data) ? data.entries() : Object.entries(data)) {
    const rest = pathOfValue(child, value);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Finds the place in its file of a fault in a section: by an offset, a path or a value, or else at its header. */
export class SectionPlace {
  readonly header: Location;
  /** Its body, once that is read as data. */
  parsed: Parsed | undefined;
  readonly #section: Section;

  constructor(file: string, section: Section) {
    const { namespace, key, format, line, generated, plain } = section;
    const length = generated || plain ? undefined : `=${namespace}:${key}.${format}`.length;
    this.header = { file, line: Math.max(line, 1), column: 1, length };
    this.#section = section;
  }

  readonly locate: Locate = (details) => {
    const { body, line, bodyColumn, generated } = this.#section;
    const span = this.#spanOf(details);
    if (!span || generated) return this.header;
    const start = Math.min(span.offset, body.trimEnd().length);
    const headerText = bodyColumn ? " ".repeat(bodyColumn - 1) : "\n";
    return locationIn(this.header.file, headerText + body, headerText.length + start, span.length, line);
  };

  #spanOf({ offset, length, path, value }: SiteErrorDetails): Span | undefined {
    if (value === undefined) return offset === undefined ? path && this.parsed?.locate(path) : { offset, length };
    const field = path ?? pathOfValue(this.parsed?.value, value);
    if (field && this.parsed) return this.parsed.locate(field);
    const start = this.#section.body.indexOf(value);
    return start < 0 ? undefined : { offset: start, length: value.length };
  }
}
