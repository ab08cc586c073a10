import { SourceMap } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Location } from "@kitchensink/core";

const FRAME = /^\s+at (?:.*? \()?(?:async )?(.+?):(\d+):(\d+)\)?$/gm;
const HOST_FOLDERS = [import.meta.url, import.meta.resolve("@kitchensink/core")].map((url) =>
  url.slice(0, url.lastIndexOf("/dist/") + 1),
);

const bundles = new Map<string, { readonly folder: string; readonly sourceMap: string }>();

/** Lets a frame in the script `name` be traced to the local file that it was compiled from. */
export function registerBundle(name: string, folder: string, sourceMap: string): void {
  bundles.set(name, { folder, sourceMap });
}

function frameLocation(script: string, line: number, column: number): Location | undefined {
  const bundle = bundles.get(script);
  if (bundle) {
    const entry = new SourceMap(JSON.parse(bundle.sourceMap)).findEntry(line - 1, column - 1);
    if (!("originalSource" in entry)) return undefined;
    const file = resolve(bundle.folder, decodeURIComponent(entry.originalSource));
    return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  }
  if (script.startsWith("node:") || HOST_FOLDERS.some((folder) => script.startsWith(folder))) return undefined;
  return { file: script.startsWith("file:") ? fileURLToPath(script) : script, line, column };
}

/** The innermost place in an error's stack that is neither Node's nor the host's. */
export function thrownAt(error: unknown): Location | undefined {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  for (const [, script = "", line, column] of stack.matchAll(FRAME)) {
    const location = frameLocation(script, Number(line), Number(column));
    if (location) return location;
  }
  return undefined;
}
