import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { COMMAND, folder } from "./terminal.ts";

/** Starts `dhall-ts lsp --stdio` in a scratch folder with these files, and talks to it as an editor does. */
export async function editor(files, initializationOptions?) {
  const scratch = folder(files);
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], { env: { HOME: scratch.path } });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const diagnostics = new Map();
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (params) => void diagnostics.set(params.uri, params.diagnostics),
  );
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: {},
    initializationOptions,
  });
  const uriOf = (name) => pathToFileURL(join(scratch.path, name)).href;
  const notify = (method, name, document = {}, rest = {}) =>
    connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: uriOf(name), ...document }, ...rest });
  let version = 1;
  return {
    ...scratch,
    uriOf,
    server,
    connection,
    open: (name, text) => notify("didOpen", name, { languageId: "dhall", version, text }),
    change: (name, text) => notify("didChange", name, { version: ++version }, { contentChanges: [{ text }] }),
    close: (name) => notify("didClose", name),
    diagnostics: (name) => diagnostics.get(uriOf(name)),
    ask: (method, name, line = 0, character = 0) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        position: { line, character },
      }),
  };
}
