import { createConnection, TextDocumentSyncKind, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { reasonOf } from "../errors/dhall-error.ts";
import type { ImportOptions } from "../imports/host.ts";
import { toCompletionItem, toDiagnostic, toLocation, toRange } from "./protocol.ts";
import { Workspace } from "./workspace.ts";

/** A burst of keystrokes is checked once. */
const PAUSE_MILLISECONDS = 100;

/** Speaks the Language Server Protocol on standard input and output, until the editor ends it. */
export function serve(options: ImportOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(options, () => documents.all());
  const timers = new Map<string, NodeJS.Timeout>();

  async function publish(uri: string): Promise<void> {
    const document = documents.get(uri);
    if (!document) return;
    const timer = timers.get(uri);
    const found = await workspace.analyze(document).diagnostics();
    // A later change has its own turn.
    if (timers.get(uri) !== timer) return;
    const diagnostics = found.map((each) => toDiagnostic(document, each));
    await connection.sendDiagnostics({ uri, version: document.version, diagnostics });
  }

  function recheck(changed: string): void {
    for (const { uri } of workspace.affectedBy(changed)) {
      clearTimeout(timers.get(uri));
      const check = () => publish(uri).catch((error) => connection.console.error(`${uri}: ${reasonOf(error)}`));
      timers.set(uri, setTimeout(check, PAUSE_MILLISECONDS));
    }
  }

  connection.onInitialize(({ initializationOptions }) => {
    workspace.trusted = initializationOptions?.trusted === true;
    return {
      serverInfo: { name: "dhall-ts" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        completionProvider: { triggerCharacters: [".", "/"] },
        definitionProvider: true,
        documentFormattingProvider: true,
      },
    };
  });
  documents.onDidChangeContent(({ document }) => recheck(document.uri));
  documents.onDidSave(({ document }) => recheck(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    recheck(uri);
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) recheck(uri);
  });

  connection.onHover(async ({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    const hover = document && (await workspace.analyze(document).hover(document.offsetAt(position)));
    return hover ? { range: toRange(document, hover), contents: { kind: "markdown", value: hover.markdown } } : null;
  });
  connection.onCompletion(async ({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return [];
    const completions = await workspace.analyze(document).completions(document.offsetAt(position));
    return completions.map((each) => toCompletionItem(document, each));
  });
  connection.onDefinition(async ({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    const definition = document && (await workspace.analyze(document).definition(document.offsetAt(position)));
    return definition ? toLocation(document, definition) : null;
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    const newText = document && workspace.analyze(document).format();
    if (!document || newText === undefined || newText === document.getText()) return [];
    return [{ range: toRange(document, { start: 0, end: document.getText().length }), newText }];
  });

  documents.listen(connection);
  connection.listen();
}
