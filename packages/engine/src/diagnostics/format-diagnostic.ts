import type { Diagnostic, Severity } from "@kitchensink/core";

const COLOURS: Readonly<Record<Severity, string>> = { error: "1;31", warning: "1;33", notice: "1;36" };

/** A site's own text must not drive the terminal. */
const CONTROL_CHARACTER = /(?![\n\t])\p{Cc}/gu;

/** Where, what, and what to do, as a terminal shows it. */
export function formatDiagnostic(diagnostic: Diagnostic, { colour = false }: { colour?: boolean } = {}): string {
  const { severity, message, hint, location, frame } = diagnostic;
  const clean = (text: string): string => text.replace(CONTROL_CHARACTER, " ");
  const paint = (code: string, text: string): string => (colour ? `\u001b[${code}m${text}\u001b[0m` : text);
  const place = location && [location.file, location.line, location.line && location.column].filter(Boolean).join(":");
  return [
    `${paint(COLOURS[severity], `${severity}:`)} ${place ? `${paint("1", clean(place))}  ` : ""}${clean(message)}`,
    ...(frame ? [frame.replace(/\^+$/, (marker) => paint(COLOURS[severity], marker))] : []),
    ...(hint ? [`${paint("36", "hint:")} ${clean(hint)}`] : []),
  ].join("\n");
}
