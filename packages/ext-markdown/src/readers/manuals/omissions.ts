import type { Diagnostic } from "@kitchensink/core";
import type { ArticleToTranslate, FoundConfig } from "../reader.ts";

/** One kind of thing that is not carried over. */
export interface Omission {
  readonly message: string;
  readonly hint: string;
}

/** One warning for the entries of a configuration that are of one kind. It counts and names them, and is at the first. */
export function omittedEntries(
  { file, text, folder }: FoundConfig,
  names: readonly string[],
  { message, hint }: Omission,
): Diagnostic[] {
  if (names.length === 0) return [];
  const lines = text.split("\n");
  const line = lines.findIndex((each) => each.includes(names[0] ?? "") && !/^\s*(?:#|\/\/)/.test(each)) + 1;
  const location = { file: folder.path + file, line: line || undefined };
  return [{ severity: "warning", message: `${message} (${names.length}): ${names.join(", ")}`, hint, location }];
}

/** Warns of something in a page, by the text that shows it and where to seek that. All warnings with one message are shown as one. */
export type WarnAt = (written: string, omission: Omission, from?: number) => void;

export function warnerFor(body: string, { context, bodyStart }: ArticleToTranslate): WarnAt {
  const searchFrom = new Map<string, number>();
  return (written, { message, hint }, from = searchFrom.get(written)) => {
    const found = body.indexOf(written, from);
    searchFrom.set(written, found < 0 ? body.length : found + 1);
    // What is not found came from an included file.
    const place = found < 0 ? { offset: bodyStart } : { offset: bodyStart + found, length: written.length };
    context.warn(message, { hint, grouped: true, ...place });
  };
}
