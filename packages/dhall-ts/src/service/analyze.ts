import { DhallError } from "../errors/dhall-error.ts";
import { Evaluation } from "../evaluation.ts";
import { Session } from "../imports/session.ts";
import { tryParse } from "../parse/unfinished.ts";
import { formatSource } from "../print/format.ts";
import { type CheckedText, checkText } from "./checked-text.ts";
import { completionsAt } from "./completion.ts";
import { definitionAt } from "./definition.ts";
import { diagnosticFor, diagnosticsOf } from "./diagnostics.ts";
import { hoverAt } from "./hover.ts";
import type { Analysis, AnalyzeOptions } from "./results.ts";

/**
 * Answers an editor's questions about a Dhall text. Nothing is read or checked before the first question. Imports
 * reach only what `options.host` gives, and a `session` spares later analyses the checking of unchanged ones.
 *
 * @example
 * const analysis = analyze("site.", { variables: { site: { title: "Home" } } });
 * await analysis.completions(5); // [{ label: "title", kind: "field", detail: "Text", start: 5, end: 5 }]
 */
export function analyze(text: string, given: AnalyzeOptions = {}): Analysis {
  const options = { ...given, session: given.session ?? new Session() };
  const evaluation = new Evaluation(text, options);
  let checking: Promise<CheckedText | DhallError> | undefined;

  function check(): Promise<CheckedText | DhallError> {
    if (checking) return checking;
    const parsed = tryParse(evaluation.source);
    checking = parsed instanceof DhallError ? Promise.resolve(parsed) : checkText(text, parsed, options);
    return checking;
  }

  return {
    async diagnostics() {
      const checked = await check();
      return checked instanceof DhallError ? [diagnosticFor(checked, evaluation)] : diagnosticsOf(checked);
    },
    async hover(offset) {
      const checked = await check();
      return checked instanceof DhallError ? undefined : hoverAt(checked, offset);
    },
    async definition(offset) {
      const checked = await check();
      return checked instanceof DhallError ? undefined : definitionAt(checked, offset);
    },
    completions: (offset) => completionsAt(text, offset, options),
    format() {
      try {
        return evaluation.run(() => formatSource(evaluation.source));
      } catch (error) {
        if (error instanceof DhallError) return undefined;
        throw error;
      }
    },
  };
}
