import type { DhallError } from "../errors/dhall-error.ts";
import { describeLocation } from "../errors/source.ts";
import type { Evaluation } from "../evaluation.ts";
import { withoutUnusedBindings } from "../refactor/unused-bindings.ts";
import { type CheckedText, tryBriefly } from "./checked-text.ts";
import { rangeOf } from "./ranges.ts";
import type { Diagnostic } from "./results.ts";

export function diagnosticsOf({ errors, evaluation, parsed }: CheckedText): Diagnostic[] {
  const unused = tryBriefly(() => withoutUnusedBindings(parsed).unused) ?? [];
  return [
    ...errors.map((error) => diagnosticFor(error, evaluation)),
    ...unused.map(
      (binding): Diagnostic => ({
        ...rangeOf(binding),
        message: `\`${binding.name}\` is never used`,
        severity: "hint",
      }),
    ),
  ].sort((a, b) => a.start - b.start);
}

/** A fault inside an import is shown at the import, and says where it is itself. */
export function diagnosticFor(error: DhallError, evaluation: Evaluation): Diagnostic {
  const { location, importChain, hint } = error;
  const outermost = importChain.at(-1) ?? location;
  const own = outermost?.file === evaluation.source.name ? outermost : undefined;
  const lines = [error.message];
  if (location && location !== own) lines.push(`in ${describeLocation(location)}`);
  if (hint) lines.push(`hint: ${hint}`);
  const start = own?.offset ?? 0;
  return { start, end: start + (own?.length ?? 0), message: evaluation.redact(lines.join("\n")), severity: "error" };
}
