import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { answerRequests } from "./answer-requests.ts";
import { followChanges } from "./follow-changes.ts";
import type { LanguageServerOptions } from "./options.ts";
import { Workspace } from "./sites/workspace.ts";
import { pathOf } from "./text/open-files.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["=", ":", ".", '"', "/", "#", "(", "[", "{"] },
  hoverProvider: true,
  documentSymbolProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { fileOperations: { willRename: { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] } } },
};

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : [rootUri ?? ""];
  return uris.flatMap((uri) => pathOf(uri)?.replace(/(?<=.)[\\/]$/, "") ?? []);
}

/** Serves the Language Server Protocol on two streams. It ends the process when the editor says so, or leaves. */
export function startLanguageServer(options: LanguageServerOptions): void {
  const connection = createConnection(options.input, options.output);
  const workspace = new Workspace(options, connection);
  connection.onInitialize((params) => {
    workspace.folders = foldersOf(params);
    workspace.trustsFolders = params.initializationOptions?.trusted === true;
    const canWatch = params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    const watchers = [{ globPattern: "**/*" }];
    connection.onInitialized(() => {
      if (canWatch) connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: "kitchen-sink" } };
  });
  connection.onShutdown(async () => {
    await Promise.allSettled(workspace.sites().map((site) => site.close()));
  });
  followChanges(connection, workspace);
  answerRequests(connection, workspace);
  connection.listen();
}
