import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Files, write } from "../../packages/engine/test/site.ts";
import { COMMAND } from "../support/command.ts";

/** Marks the cursor in a text. */
const CURSOR = "‸";

/** An editor with one folder, which talks to `kitchen-sink lsp --stdio`. Files are named from that folder. */
export async function startEditor(files: Files, initializationOptions: object = { trusted: true }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "editor-test-")));
  write(root, files);
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], { cwd: root });
  const exited = new Promise((resolve) => server.on("exit", resolve));
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (file: string) => pathToFileURL(join(root, file)).href;
  const nameOf = (uri: string) => relative(root, fileURLToPath(uri));
  const buffers = new Map<string, TextDocument>();
  const published = new Map();
  const history = [];
  const messages: string[] = [];
  let [version, printed, wake] = [0, "", () => {}];
  server.stderr.on("data", (chunk) => {
    printed += chunk;
  });
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    published.set(nameOf(params.uri), params);
    history.push(params);
    wake();
  });
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  // A server that dies fails the open requests at once.
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf("."),
    capabilities: {},
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  const documentOf = (file: string) =>
    buffers.get(file) ?? TextDocument.create(uriOf(file), "", 0, readFileSync(join(root, file), "utf8"));
  /** A range as `file:line:text`. */
  const show = (file: string, range) => `${file}:${range.start.line + 1}:${documentOf(file).getText(range)}`;

  /** Puts text in a file's buffer, and gives the parameters of a request at its cursor. */
  async function type(file: string, marked = documentOf(file).getText()) {
    const [uri, text] = [uriOf(file), marked.replace(CURSOR, "")];
    const isOpen = buffers.has(file);
    const document = TextDocument.create(uri, "kitchensink", ++version, text);
    buffers.set(file, document);
    if (isOpen)
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    else
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, version, text, languageId: "kitchensink" },
      });
    return { textDocument: { uri }, position: document.positionAt(marked.indexOf(CURSOR)) };
  }

  /** The diagnostics of a file, once they are about its latest text and pass a test. */
  async function diagnostics(file: string, isAwaited = (_found) => true) {
    for (;;) {
      const last = published.get(file);
      if (last && last.version === buffers.get(file)?.version && isAwaited(last.diagnostics)) return last.diagnostics;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  return {
    root,
    messages,
    /** Every set of diagnostics that the server has sent. */
    history,
    printed: () => printed,
    uriOf,
    nameOf,
    show,
    type,
    diagnostics,
    notify: (method: string, params: object) => connection.sendNotification(method, params),
    request: (method: string, params: object) => connection.sendRequest(method, params),
    /** Types a text, and asks about its cursor. */
    async ask(method: string, file: string, marked: string, more = {}) {
      return connection.sendRequest(`textDocument/${method}`, { ...(await type(file, marked)), ...more });
    },
    applied: (file: string, edits) => TextDocument.applyEdits(documentOf(file), edits),
    async close(file: string) {
      buffers.delete(file);
      await connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(file) } });
    },
    /** Gives the server's exit status. */
    async quit() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const status = await exited;
      connection.dispose();
      rmSync(root, { recursive: true });
      return status;
    },
  };
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;
