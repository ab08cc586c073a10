import { existsSync, readFileSync, realpathSync } from "node:fs";
import { chain, type FileTarget, fileTarget, hostPath } from "../imports/locations.ts";
import { importsIn } from "../imports/sites.ts";
import { decodeSource, parse } from "../parse/parse.ts";
import type { Expr } from "../syntax/expression.ts";

/** The files, and all the code that they import by relative paths: each once, and after what it imports. */
export function withImportedFiles(files: readonly string[]): string[] {
  const seen = new Set<string>();
  const ordered: string[] = [];
  const visit = (file: string): void => {
    const real = existsSync(file) ? realpathSync(file) : file;
    if (seen.has(real)) return;
    seen.add(real);
    // An absent file may have an alternative after `?`, and there is nothing of it to edit.
    for (const imported of relativeImportsOf(file)) if (existsSync(imported)) visit(imported);
    ordered.push(file);
  };
  for (const file of files) visit(file);
  return ordered;
}

function relativeImportsOf(file: string): string[] {
  let expression: Expr;
  try {
    expression = parse(decodeSource(file, readFileSync(file)));
  } catch {
    // The fault is reported when the file has its turn to be edited.
    return [];
  }
  return importsIn(expression).flatMap(({ target, mode }) => {
    const isRelative = target.kind === "file" && (target.anchor === "." || target.anchor === "..");
    return isRelative && mode === "Code" ? (hostPath(chain(fileTarget(file), target) as FileTarget, {}) ?? []) : [];
  });
}
