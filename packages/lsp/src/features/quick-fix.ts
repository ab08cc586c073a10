import { nearest, type TextRange } from "@kitchensink/core";
import { type CodeAction, CodeActionKind, type Diagnostic } from "vscode-languageserver";
import type { FileText } from "../text/file-text.ts";

// Every plugin words its suggestions so, and a stranger's gets a fix by doing the same.
const SUGGESTION = /did you mean (?:"([^\n]+?)"(?: where it says "([^\n]+?)")?(?=[?,])|`([^`\n]+)`|([^\s"`]+)\?)/;
const QUOTED = /"([^"\n]+)"|`([^`\n]+)`/g;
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
  return [...(closest ? [closest] : []), ...quoted.reverse()].filter((text) => text !== meant);
}

/** The first place from `from` on that has a word whole, in any letter case. */
function findWord({ text }: FileText, word: string, { start: from, end: until }: TextRange): TextRange | undefined {
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu");
  for (const { index, 0: written } of text.slice(from, until).matchAll(pattern)) {
    const [start, end] = [from + index, from + index + written.length];
    const isJoined = (inside: number, outside: number): boolean =>
      WORD_CHARACTER.test(text.charAt(inside)) && WORD_CHARACTER.test(text.charAt(outside));
    if (!isJoined(start, start - 1) && !isJoined(end - 1, end)) return { start, end };
  }
  return undefined;
}

function wrongText(
  file: FileText,
  diagnostic: Diagnostic,
  suspects: readonly string[],
  meant: string,
): TextRange | undefined {
  const range = { start: file.offsetAt(diagnostic.range.start), end: file.offsetAt(diagnostic.range.end) };
  const line = file.lineAround(range.start);
  // A fault may be shown at the header of its section, or at the top of its file.
  for (const area of [range, line, { start: line.start, end: file.text.length }]) {
    for (const suspect of suspects) {
      const found = findWord(file, suspect, area);
      if (found) return found;
    }
    const alike = area === range && nearest(meant, file.slice(range).match(/[\p{L}\p{N}_./-]+/gu) ?? []);
    if (alike) return findWord(file, alike, range);
  }
  return undefined;
}

/** The fix that a diagnostic's "did you mean" suggests, if it has one. */
export function quickFix(file: FileText, diagnostic: Diagnostic): CodeAction[] {
  const message = typeof diagnostic.message === "string" ? diagnostic.message : diagnostic.message.value;
  const found = SUGGESTION.exec(message);
  const meant = found?.[1] ?? found?.[3] ?? found?.[4];
  if (!found || !meant) return [];
  const wrong = wrongText(
    file,
    diagnostic,
    found[2] ? [found[2]] : suspectsIn(message.slice(0, found.index), meant),
    meant,
  );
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
