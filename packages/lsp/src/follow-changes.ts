import { type Connection, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Workspace } from "./sites/workspace.ts";
import { pathOf } from "./text/open-files.ts";

/** Passes each change of a buffer, or of a file on the disk, to the sites that it may bear on. */
export function followChanges(connection: Connection, workspace: Workspace): void {
  const documents = new TextDocuments(TextDocument);
  function on(
    event: TextDocuments<TextDocument>["onDidOpen"],
    handle: (path: string, document: TextDocument) => Promise<void>,
  ): void {
    event(({ document }) => {
      const path = pathOf(document.uri);
      if (path) handle(path, document).catch((error) => connection.console.error(String(error)));
    });
  }

  on(documents.onDidChangeContent, async (path, document) => {
    // Not every editor watches the disk, so opening a file, like saving one, looks at all of them.
    const isOpening = !workspace.files.unsaved.has(path);
    workspace.files.set(path, document);
    (await workspace.siteOf(path))?.changed(isOpening ? undefined : [path]);
  });
  on(documents.onDidSave, async (path) => (await workspace.siteOf(path))?.changed());
  on(documents.onDidClose, async (path) => {
    const site = workspace.siteOf(path);
    workspace.files.delete(path);
    workspace.forget(path);
    (await site)?.changed([path]);
  });
  connection.onDidChangeWatchedFiles(async ({ changes }) => {
    const paths = changes.flatMap(({ uri }) => pathOf(uri) ?? []);
    for (const site of workspace.sites()) {
      const minded: string[] = [];
      for (const path of paths) if (await site.minds(path).catch(() => true)) minded.push(path);
      if (minded.length > 0) site.changed(minded);
    }
  });
  documents.listen(connection);
}
