import type { Directive, Location, Parsed } from "@kitchensink/core";
import type { Locate } from "../../diagnostics/from-error.ts";
import { locationIn } from "../../diagnostics/position.ts";

import type { ProseScope } from "../prose-scope.ts";
import { pathOfValue } from "../section-place.ts";

/** Finds the place in its file of a fault in a directive: in its text, at one of its attributes, or else at its start. */
export class DirectivePlace {
  /** Its first line. The column is left out, since finding it for every directive would take quadratic time. */
  readonly header: Location;
  /** Its text or its attributes, once they are read as data. */
  parsed: Parsed | undefined;
  readonly #directive: Directive;
  readonly #scope: ProseScope;

  constructor(directive: Directive, scope: ProseScope, source: string) {
    const { start, locate } = scope;
    this.header = start ? { file: start.file, line: start.line + directive.line } : (locate({}) ?? { file: source });
    this.#directive = directive;
    this.#scope = scope;
  }

  readonly locate: Locate = ({ offset, length, path: given, value }) => {
    const { attributes, text } = this.#directive;
    const attribute = attributes.findLast((each) => (given ? each.name === given[0] : each.value === value));
    const written = attribute ?? this.#directive;
    const opening = this.#scope.locate({ offset: written.offset, length: written.length });
    const path = given ?? (value === undefined ? undefined : pathOfValue(this.parsed?.value, value));
    const span = offset === undefined ? path && this.parsed?.locate(path) : { offset, length };
    if (attribute || !span || text === undefined || !this.#scope.start || !opening?.line) return opening;
    const start = Math.min(span.offset, text.trimEnd().length);
    const inText = locationIn(opening.file, text, start, span.length, opening.line + 1);
    // In a list or a quotation, the text has lost as many columns as its opening line is indented by.
    return { ...inText, column: (inText.column ?? 1) + (opening.column ?? 1) - 1 };
  };
}
