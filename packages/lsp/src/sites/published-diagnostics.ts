import type { Diagnostic, Location, Severity } from "@kitchensink/core";
import {
  type Connection,
  DiagnosticSeverity,
  type Diagnostic as EditorDiagnostic,
  MessageType,
  type Range,
  ShowMessageNotification,
} from "vscode-languageserver";
import type { FileText } from "../text/file-text.ts";
import type { OpenFiles } from "../text/open-files.ts";

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

export function inWords({ message, hint }: Diagnostic): string {
  return hint ? `${message}\nhint: ${hint}` : message;
}

/** A place with no length runs to the end of its line, and one with no line is the first. */
function rangeIn(file: FileText, { line = 1, column = 1, length }: Partial<Location> = {}): Range {
  const start = file.offsetAt({ line: line - 1, character: column - 1 });
  return file.rangeOf({ start, end: length ? start + length : file.lineAround(start).end });
}

/** What the editor has been told of one site, so that it is told only what changes. */
export class PublishedDiagnostics {
  readonly #connection: Connection;
  readonly #files: OpenFiles;
  /** By each file's absolute path: its diagnostics, and the version that they were about, as text to compare. */
  readonly #told = new Map<string, string>();
  #logged = new Set<string>();

  constructor(connection: Connection, files: OpenFiles) {
    this.#connection = connection;
    this.#files = files;
  }

  /**
   * Replaces all of the site's diagnostics, and settles once they are sent. Each of the `open` files gets an answer for
   * each of its versions.
   */
  async replace(diagnostics: readonly Diagnostic[], open: readonly string[]): Promise<void> {
    const byFile = new Map<string, Diagnostic[]>([...this.#told.keys(), ...open].map((path) => [path, []]));
    for (const diagnostic of diagnostics) {
      const path = diagnostic.location?.file;
      if (path && !byFile.get(path)?.push(diagnostic)) byFile.set(path, [diagnostic]);
    }
    const sent = [...byFile].map(([path, found]) => this.#tell(path, found));
    this.#log(diagnostics.filter(({ location }) => !location));
    await Promise.all(sent);
  }

  async #tell(path: string, found: readonly Diagnostic[]): Promise<void> {
    const version = this.#files.versionOf(path);
    const state = JSON.stringify([version, found]);
    if (this.#told.get(path) === state) return;
    if (found.length > 0 || version !== undefined) this.#told.set(path, state);
    else this.#told.delete(path);
    const file = this.#files.textOf(path);
    const diagnostics = found.map(
      (one): EditorDiagnostic => ({
        range: rangeIn(file, one.location),
        severity: SEVERITIES[one.severity],
        source: "kitchen-sink",
        message: inWords(one),
      }),
    );
    await this.#connection.sendDiagnostics({ uri: file.uri, diagnostics, ...(version !== undefined && { version }) });
  }

  /** What is about no file goes to the editor's log, once. An error is shown too. */
  #log(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics.filter((one) => !this.#logged.has(inWords(one)))) {
      this.#connection.console.info(`${diagnostic.severity}: ${inWords(diagnostic)}`);
      if (diagnostic.severity === "error")
        void this.#connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Error,
          message: inWords(diagnostic),
        });
    }
    this.#logged = new Set(diagnostics.map(inWords));
  }
}
