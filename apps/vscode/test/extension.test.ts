import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { activate, deactivate } from "../src/extension.ts";

const { workspace, events, clients } = vi.hoisted(() => {
  const events = {};
  const on = (name) => (listener) => Object.assign(events, { [name]: listener });
  const workspace = {
    onDidOpenTextDocument: on("open"),
    onDidGrantWorkspaceTrust: on("trust"),
    onDidChangeConfiguration: on("configuration"),
    getConfiguration: () => ({ get: () => [] }),
    createFileSystemWatcher: () => ({ dispose() {} }),
    findFiles: async () => [],
  };
  return { workspace, events, clients: new Set() };
});

vi.mock("vscode", () => ({ workspace, commands: { registerCommand() {} } }));
vi.mock("vscode-languageclient/node", () => ({
  LanguageClient: class {
    constructor(_id, _name, { command, args }, { initializationOptions }) {
      Object.assign(this, { line: [command, ...args].join(" "), initializationOptions });
    }
    start = async () => clients.add(this);
    dispose = async () => clients.delete(this);
    isRunning = () => clients.has(this);
  },
}));

test.skipIf(process.platform === "win32")(
  "starts each server when it is needed, and a folder's own only with trust",
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "vscode-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
    writeFileSync(join(folder, "node_modules/.bin/kitchen-sink"), "");
    const document = (languageId) => ({ languageId, uri: { scheme: "file" } });
    const started = () => [...clients].map(({ line, initializationOptions }) => [line, initializationOptions.trusted]);
    Object.assign(workspace, {
      isTrusted: false,
      workspaceFolders: [{ uri: { fsPath: folder } }],
      textDocuments: [document("markdown")],
    });

    await activate({ subscriptions: [] });
    expect(started()).toEqual([]);

    for (const language of ["cmark", "dhall", "cmark"]) events.open(document(language));
    expect(started()).toEqual([
      ["kitchen-sink lsp --stdio", false],
      ["dhall-ts lsp --stdio", false],
    ]);

    workspace.isTrusted = true;
    await events.trust();
    expect(started()).toEqual([
      [`${folder}/node_modules/.bin/kitchen-sink lsp --stdio`, true],
      ["dhall-ts lsp --stdio", true],
    ]);

    await deactivate();
    expect(started()).toEqual([]);
  },
);
