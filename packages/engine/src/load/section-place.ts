import type { Location, Parsed, Section } from "@kitchensink/core";
import type { Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";

/** Finds the place in its file of a fault in a section: by an offset, by a path in its data, or else at its header. */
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

  readonly locate: Locate = ({ offset, length, path }) => {
    const { body, line, bodyColumn, generated } = this.#section;
    const span = offset === undefined ? path && this.parsed?.locate(path) : { offset, length };
    if (!span || generated) return this.header;
    const start = Math.min(span.offset, body.trimEnd().length);
    const headerText = bodyColumn ? " ".repeat(bodyColumn - 1) : "\n";
    return locationIn(this.header.file, headerText + body, headerText.length + start, span.length, line);
  };
}
