import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Completion, Definition, Diagnostic, TextRange } from "../service/results.ts";

// The service speaks of offsets, and the protocol of lines and characters.

const KINDS: Readonly<Record<Completion["kind"], lsp.CompletionItemKind>> = {
  variable: lsp.CompletionItemKind.Variable,
  field: lsp.CompletionItemKind.Field,
  alternative: lsp.CompletionItemKind.EnumMember,
  builtin: lsp.CompletionItemKind.Function,
  keyword: lsp.CompletionItemKind.Keyword,
  file: lsp.CompletionItemKind.File,
  folder: lsp.CompletionItemKind.Folder,
};

export function toRange(document: TextDocument, { start, end }: TextRange): lsp.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toDiagnostic(document: TextDocument, diagnostic: Diagnostic): lsp.Diagnostic {
  const common = { range: toRange(document, diagnostic), message: diagnostic.message, source: "dhall" };
  return diagnostic.severity === "error"
    ? { ...common, severity: lsp.DiagnosticSeverity.Error }
    : { ...common, severity: lsp.DiagnosticSeverity.Hint, tags: [lsp.DiagnosticTag.Unnecessary] };
}

export function toCompletionItem(document: TextDocument, completion: Completion): lsp.CompletionItem {
  const { label, kind, detail } = completion;
  // A name in backticks or quotes is found by its letters.
  const filterText = label.replace(/^[`"]/, "");
  return {
    label,
    kind: KINDS[kind],
    detail,
    filterText,
    textEdit: { range: toRange(document, completion), newText: label },
  };
}

export function toLocation(document: TextDocument, definition: Definition): lsp.Location {
  const { file, text = "" } = definition;
  const target =
    file === undefined ? document : TextDocument.create(pathToFileURL(resolve(file)).href, "dhall", 0, text);
  return { uri: target.uri, range: toRange(target, definition) };
}
