import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { FileText } from "./file-text.ts";

/** The absolute path that a URI names; `undefined` for one that is no file's, such as that of an untitled buffer. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** The files that the editor has open, by their absolute paths. */
export class OpenFiles {
  /** The text of each, for the engine to read in the place of the disk. */
  readonly unsaved = new Map<string, string>();
  readonly #documents = new Map<string, TextDocument>();

  set(path: string, document: TextDocument): void {
    this.#documents.set(path, document);
    this.unsaved.set(path, document.getText());
  }

  delete(path: string): void {
    this.#documents.delete(path);
    this.unsaved.delete(path);
  }

  versionOf(path: string): number | undefined {
    return this.#documents.get(path)?.version;
  }

  /** A file as the editor has it, or else as the disk does. */
  textOf(path: string): FileText {
    const document = this.#documents.get(path);
    return document ? new FileText(path, document.getText(), document.uri) : FileText.saved(path);
  }
}
