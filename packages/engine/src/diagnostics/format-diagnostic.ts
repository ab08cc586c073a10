import type { Diagnostic, Severity } from "@kitchensink/core";

const COLOURS: Readonly<Record<Severity, string>> = { error: "1;31", warning: "1;33", notice: "1;36" };

/** A site's own text must not drive the terminal. */
const CONTROL_CHARACTER = /(?![\n\t])\p{Cc}/gu;

const FILES_SHOWN = 20;

/** The other files of a grouped diagnostic. */
function otherFiles({ location, others = [] }: Diagnostic): string {
  const files = [...new Set(others.map(({ file }) => file))].filter((file) => file !== location?.file);
  const rest = files.length - FILES_SHOWN;
  return (
    files.slice(0, FILES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more, which check --format json lists` : "")
  );
}

/** Where, what, and what to do, as a terminal shows it. */
export function formatDiagnostic(diagnostic: Diagnostic, { colour = false }: { colour?: boolean } = {}): string {
  const { severity, message, hint, location, frame } = diagnostic;
  const clean = (text: string): string => text.replace(CONTROL_CHARACTER, " ");
  const paint = (code: string, text: string): string => (colour ? `\u001b[${code}m${text}\u001b[0m` : text);
  const place = location && [location.file, location.line, location.line && location.column].filter(Boolean).join(":");
  const elsewhere = otherFiles(diagnostic);
  return [
    `${paint(COLOURS[severity], `${severity}:`)} ${place ? `${paint("1", clean(place))}  ` : ""}${clean(message)}`,
    ...(frame ? [frame.replace(/\^+$/, (marker) => paint(COLOURS[severity], marker))] : []),
    ...(elsewhere ? [`${paint("36", "also in:")} ${clean(elsewhere)}`] : []),
    ...(hint ? [`${paint("36", "hint:")} ${clean(hint)}`] : []),
  ].join("\n");
}
