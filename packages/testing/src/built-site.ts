import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type Diagnostic, decodePath, encodePath } from "@kitchensink/core";
import { formatDiagnostic, type ProduceResult } from "@kitchensink/engine";

/** The output folder as one build left it. A URL has no base path, and `/a/` stands for `/a/index.html`. */
export interface BuiltSite {
  readonly ok: boolean;
  /** Their files are named from the source folder. */
  readonly diagnostics: readonly Diagnostic[];
  /** Every output, percent-encoded and sorted. */
  readonly urls: readonly string[];
  /** The destinations that were not up to date. */
  readonly rebuilt: readonly string[];
  /** How many files got new bytes. */
  readonly written: number;
  /** From the output folder. */
  readonly removed: readonly string[];
  has(url: string): boolean;
  /** Throws where there is no such output. */
  text(url: string): string;
  /** Throws where there is no such output. */
  bytes(url: string): Uint8Array;
}

function readOutputs(outDir: string): Map<string, Buffer> {
  const names = existsSync(outDir) ? readdirSync(outDir, { recursive: true, encoding: "utf8" }) : [];
  const files = names.filter((name) => name !== ".kitchen-sink-output" && statSync(join(outDir, name)).isFile());
  return new Map(files.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(outDir, name))]));
}

function fileOf(url: string): string {
  return decodePath(url.endsWith("/") ? `${url}index.html` : url);
}

export function readBuiltSite(outDir: string, result: ProduceResult): BuiltSite {
  const { ok, diagnostics, written, removed } = result;
  const outputs = readOutputs(outDir);
  const urls = [...outputs.keys()].map(encodePath).sort();

  function read(url: string): Buffer {
    const output = outputs.get(fileOf(url));
    if (output) return output;
    const reasons = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic));
    throw new Error([`the site has no ${url}; it has ${urls.join(", ") || "no output"}`, ...reasons].join("\n"));
  }

  return {
    ok,
    diagnostics,
    urls,
    rebuilt: result.rebuilt.map(({ destination }) => destination),
    written,
    removed,
    has: (url) => outputs.has(fileOf(url)),
    text: (url) => read(url).toString("utf8"),
    bytes: (url) => new Uint8Array(read(url)),
  };
}
