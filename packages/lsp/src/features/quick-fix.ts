import { nearest, type TextRange } from "@kitchensink/core";
import { type CodeAction, CodeActionKind, type Diagnostic } from "vscode-languageserver";
import type { FileText } from "../text/file-text.ts";

// Every plugin words its suggestions so, and a stranger's gets a fix by doing the same.
const SUGGESTION = /did you mean (?:"([^\n]+?)"(?: where it says "([^\n]+?)")?(?=[?,])|`([^`\n]+)`|([^\s"`]+)\?)/;
const QUOTED = /"([^"\n]+)"|`([^`\n]+)`/g;
const BETWEEN_KEY_AND_VALUE = /^["']? *[:=]\s*$/;
const WORD_CHARACTER = /[\p{L}\p{N}_-]/u;

/** What a message may be calling wrong: each text that it quotes, or the piece of one that is like `meant`. */
function suspectsIn(message: string, meant: string): string[] {
  const quoted = [...message.matchAll(QUOTED)].map(([, inQuotes, inBackticks]) => inQuotes ?? inBackticks ?? "");
  if (meant.startsWith("#"))
    return quoted.filter((text) => text.includes("#")).map((text) => text.slice(text.indexOf("#")));
  const pieces = quoted.flatMap((text) => [text, ...text.split(/[#?]/, 1), ...text.split(/[^\p{L}\p{N}_-]+/u)]);
  const closest = nearest(
    meant,
    pieces.filter((piece) => piece !== meant),
  );
  return closest ? [closest] : quoted.slice(-1);
}

/** Each place that has a word whole, in any letter case. */
function placesOf({ text }: FileText, word: string): TextRange[] {
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu");
  const isJoined = (inside: number, outside: number): boolean =>
    WORD_CHARACTER.test(text.charAt(inside)) && WORD_CHARACTER.test(text.charAt(outside));
  return [...text.matchAll(pattern)]
    .map(({ index, 0: written }) => ({ start: index, end: index + written.length }))
    .filter(({ start, end }) => !isJoined(start, start - 1) && !isJoined(end - 1, end));
}

/** Where a suspect is written. A fault of a key is shown at its value, and some at their header or their file's top. */
function wrongText(
  file: FileText,
  range: TextRange,
  suspects: readonly string[],
  meant: string,
): TextRange | undefined {
  const places = suspects.flatMap((suspect) => placesOf(file, suspect));
  const within = (area: TextRange) => (place: TextRange) => area.start <= place.start && place.end <= area.end;
  const isItsKey = ({ end }: TextRange): boolean =>
    end <= range.start && BETWEEN_KEY_AND_VALUE.test(file.text.slice(end, range.start));
  const alike = nearest(meant, file.slice(range).match(/[\p{L}\p{N}_./-]+/gu) ?? []);
  return (
    places.find(isItsKey) ??
    places.find(within(range)) ??
    places.find(within(file.lineAround(range.start))) ??
    (alike === undefined || alike === meant ? undefined : placesOf(file, alike).find(within(range))) ??
    places.find(({ start }) => start >= range.start)
  );
}

/** The fix that a diagnostic's "did you mean" suggests, if it has one. */
export function quickFix(file: FileText, diagnostic: Diagnostic): CodeAction[] {
  const message = typeof diagnostic.message === "string" ? diagnostic.message : diagnostic.message.value;
  const found = SUGGESTION.exec(message);
  const meant = found?.[1] ?? found?.[3] ?? found?.[4];
  if (!found || !meant) return [];
  const range = { start: file.offsetAt(diagnostic.range.start), end: file.offsetAt(diagnostic.range.end) };
  const wrong = wrongText(file, range, found[2] ? [found[2]] : suspectsIn(message.slice(0, found.index), meant), meant);
  if (!wrong) return [];
  const start = message.includes("from column 0") ? file.lineAround(wrong.start).start : wrong.start;
  const edit = { range: file.rangeOf({ start, end: wrong.end }), newText: meant };
  if (file.slice({ start, end: wrong.end }) === meant) return [];
  return [
    {
      title: `Change to "${meant}"`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: { changes: { [file.uri]: [edit] } },
    },
  ];
}
