import { readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { type Diagnostic, decodeText, LIMITS, type Location } from "@kitchensink/core";
import { isInside, realPath } from "../files/paths.ts";
import { sourceProvider } from "../files/source-provider.ts";
import type { SiteOptions } from "../options.ts";
import { groupDiagnostics } from "./group-diagnostics.ts";

const FRAME_WIDTH = 110;

function linesOf(path: string, options: SiteOptions): readonly string[] {
  try {
    const unsaved = sourceProvider(options).unsaved(path);
    if (unsaved) return decodeText(unsaved).text.split("\n");
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LIMITS.articleBytes ? decodeText(readFileSync(path)).text.split("\n") : [];
  } catch {
    return [];
  }
}

function codeFrame(text: string, { line, column, length }: Location): string {
  const start = (column ?? 1) - 1;
  const skipped = text.length > FRAME_WIDTH ? Math.max(0, start - FRAME_WIDTH / 2) : 0;
  const shown = text.slice(skipped, skipped + FRAME_WIDTH).replace(/\p{Cc}/gu, " ");
  const indent = Math.min(start - skipped, shown.length);
  const width = Math.max(1, Math.min(length ?? (column ? 1 : shown.length), shown.length - indent));
  const number = String(line).padStart(4);
  return `${number} | ${shown}\n${" ".repeat(number.length)} | ${" ".repeat(indent)}${"^".repeat(width)}`;
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  const [first, second] = [a?.file ?? "", b?.file ?? ""];
  if (first !== second) return first < second ? -1 : 1;
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

/** Readies diagnostics for people: each once, in file order, with a code frame and a path that can be typed. */
export function present(diagnostics: readonly Diagnostic[], options: SiteOptions): Diagnostic[] {
  const srcDir = resolve(options.srcDir);
  const distinct = new Map(diagnostics.map((found) => [JSON.stringify([found.message, found.location]), found]));
  let last: { readonly path: string; readonly lines: readonly string[] } | undefined;
  function asTyped(location: Location): Location {
    const path = resolve(srcDir, location.file);
    const isNear = isInside(process.cwd(), path) || (isInside(srcDir, path) && !isAbsolute(options.srcDir));
    return { ...location, file: isNear ? relative(process.cwd(), path) || "." : path };
  }
  return groupDiagnostics([...distinct.values()].sort(byPlace)).map((diagnostic) => {
    const { location, others } = diagnostic;
    if (!location) return diagnostic;
    const path = resolve(srcDir, location.file);
    const mayRead = !options.untrusted || isInside(realPath(srcDir), realPath(path));
    if (location.line && last?.path !== path) last = { path, lines: mayRead ? linesOf(path, options) : [] };
    const text = location.line ? last?.lines[location.line - 1] : undefined;
    const frame = diagnostic.frame ?? (text === undefined ? undefined : codeFrame(text, location));
    return { ...diagnostic, location: asTyped(location), frame, ...(others && { others: others.map(asTyped) }) };
  });
}
