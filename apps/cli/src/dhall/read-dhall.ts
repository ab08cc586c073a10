import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Diagnostic, Location } from "@kitchensink/core";
import { type ConfigSource, DhallError, type Host, literal, nodeHost, readConfig } from "dhall-ts/node";
import { shown } from "../terminal/report.ts";
import { Alternative } from "./alternatives.ts";

export type PackageName = "Site" | "Multisite";

/** What its imports may not go beyond. */
export interface Reach {
  /** The only folder to read from. */
  readonly confinedTo?: string | undefined;
  readonly offline?: boolean | undefined;
}

export interface DhallData {
  /** Each value of a union is an `Alternative`. */
  readonly value: unknown;
  redact(text: string): string;
  locate(path: readonly PropertyKey[]): Location | undefined;
}

export interface DhallResult {
  /** Absent where it failed. */
  readonly data?: DhallData;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of what was read or looked for. */
  readonly files: readonly string[];
}

export function packageText(name: PackageName): string {
  return readFileSync(new URL(`../${name}.dhall`, import.meta.url), "utf8");
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** It has no cache either, since a hash would fetch from there what another site imported. */
function confinedHost(folder: string, ownFile: string | undefined): Host {
  const { readFile, directory, sha256 } = nodeHost();
  const refuse = (what: string): never => {
    throw new Error(`--untrusted reads no ${what}`);
  };
  const outside = "file outside the source folder";
  return {
    directory,
    sha256,
    readVariable: () => refuse("variable"),
    async readFile(path) {
      // A file that the caller named, and that is not the site's, is the caller's own.
      if (!isInside(folder, path)) return resolve(path) === ownFile ? readFile?.(path) : refuse(outside);
      const bytes = await readFile?.(path);
      return bytes === undefined || isInside(realpathSync(folder), realpathSync(path)) ? bytes : refuse(outside);
    },
  };
}

function diagnose(error: DhallError): Diagnostic {
  const { location, hint, importChain } = error;
  const name = (file: string): string => (isAbsolute(file) ? shown(file) : file);
  const chain = importChain.map(({ file, line, column }) => `imported from ${name(file)}:${line}:${column}`);
  return {
    severity: "error",
    message: [error.message, ...chain].join("\n  "),
    hint,
    location: location && { file: name(location.file), line: location.line, column: location.column },
    frame: error.format().match(/^ *\d+ \| .*\n *\| .*$/m)?.[0],
  };
}

/** Evaluates a configuration, with the package `name` in scope. */
export async function readDhall(source: ConfigSource, name: PackageName, reach: Reach = {}): Promise<DhallResult> {
  const { confinedTo, offline } = reach;
  const ownFile = source.text === undefined ? resolve(source.file) : undefined;
  const files = new Set<string>();
  try {
    const config = await readConfig(source, {
      json: true,
      offline,
      host: confinedTo === undefined ? nodeHost() : confinedHost(resolve(confinedTo), ownFile),
      globals: { [name]: literal(packageText(name)) },
      alternative: (label, contents) => new Alternative(label, contents),
      onDependency: (dependency) => dependency.kind === "file" && files.add(resolve(dependency.name)),
    });
    const locate: DhallData["locate"] = (path) => {
      const { file, line, column, length } = config.locate(path.filter((step) => typeof step !== "symbol"));
      return files.has(resolve(file)) ? { file: resolve(file), line, column, length } : undefined;
    };
    return { data: { value: config.value, redact: config.redact, locate }, diagnostics: [], files: [...files] };
  } catch (error) {
    if (!(error instanceof DhallError)) throw error;
    return { diagnostics: [diagnose(error)], files: [...files] };
  }
}
