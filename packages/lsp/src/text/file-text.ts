import { readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { decodeText, LIMITS, type TextRange } from "@kitchensink/core";
import type { Location, Position, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A file's text as the engine reads it, with `\n` for each line end. Its lines and columns are the editor's too. */
export class FileText {
  /** The file's absolute path. */
  readonly path: string;
  readonly uri: string;
  readonly text: string;
  readonly #lines: TextDocument;

  constructor(path: string, written: string, uri: string = pathToFileURL(path).href) {
    this.path = path;
    this.uri = uri;
    this.text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    this.#lines = TextDocument.create(uri, "", 0, this.text);
  }

  /** The file as the disk has it. It is empty where it cannot be read, or is too large to be an article. */
  static saved(path: string): FileText {
    try {
      const stats = statSync(path);
      return new FileText(
        path,
        stats.isFile() && stats.size <= LIMITS.articleBytes ? decodeText(readFileSync(path)).text : "",
      );
    } catch {
      return new FileText(path, "");
    }
  }

  offsetAt(position: Position): number {
    return this.#lines.offsetAt(position);
  }

  rangeOf({ start, end }: TextRange): Range {
    return { start: this.#lines.positionAt(start), end: this.#lines.positionAt(end) };
  }

  locationOf(range: TextRange = { start: 0, end: 0 }): Location {
    return { uri: this.uri, range: this.rangeOf(range) };
  }

  slice({ start, end }: TextRange): string {
    return this.text.slice(start, end);
  }

  /** The line around an offset, without its line end. */
  lineAround(offset: number): TextRange {
    const start = offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
    const end = this.text.indexOf("\n", offset);
    return { start, end: end < 0 ? this.text.length : end };
  }
}

/** Whether a cursor is in a range or at either end of it. */
export function touches({ start, end }: TextRange, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function shifted<Placed extends TextRange>(placed: Placed, distance: number): Placed {
  return { ...placed, start: placed.start + distance, end: placed.end + distance };
}
