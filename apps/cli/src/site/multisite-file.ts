import { existsSync, readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { type Diagnostic, decodeText, type Location, readJson, SiteError, validate } from "@kitchensink/core";
import { unknownKeys } from "@kitchensink/core/host";
import { type MultisiteConfig, multisiteSchema } from "@kitchensink/server";
import { WrongCall } from "../terminal/exit-status.ts";
import { framed } from "../terminal/frames.ts";

export interface MultisiteFile {
  /** Absent where it is broken. */
  readonly config?: MultisiteConfig;
  readonly diagnostics: readonly Diagnostic[];
}

type Locate = (details: SiteError["details"]) => Location | undefined;

async function checked(read: () => unknown, locate: Locate, redact = (text: string) => text): Promise<MultisiteFile> {
  const diagnose = (severity: Diagnostic["severity"], fault: unknown): Diagnostic => {
    if (!(fault instanceof SiteError)) throw fault;
    const { hint } = fault.details;
    return framed({
      severity,
      message: redact(fault.message),
      hint: hint && redact(hint),
      location: locate(fault.details),
    });
  };
  try {
    const data = read();
    const config = await validate(multisiteSchema, data);
    const warnings = unknownKeys(data, Object.keys(multisiteSchema.entries));
    return { config, diagnostics: warnings.map((warning) => diagnose("warning", warning)) };
  } catch (error) {
    const faults: unknown[] = error instanceof AggregateError ? error.errors : [error];
    return { diagnostics: faults.map((fault) => diagnose("error", fault)) };
  }
}

function readAsJson(file: string): Promise<MultisiteFile> {
  const { text } = decodeText(readFileSync(file));
  return checked(
    () => readJson(text).value,
    ({ path, ...given }) => {
      const { offset = 0, length } = path ? (readJson(text).locate(path) ?? {}) : given;
      const before = text.slice(0, offset).split("\n");
      return { file, line: before.length, column: (before.at(-1) ?? "").length + 1, length };
    },
  );
}

async function readAsDhall(file: string): Promise<MultisiteFile> {
  const { readDhall } = await import("../dhall/read-dhall.ts");
  const { toJsonForm } = await import("../dhall/alternatives.ts");
  const { data, diagnostics } = await readDhall({ origin: "file", file }, "Multisite");
  if (!data) return { diagnostics };
  return checked(
    () => toJsonForm(data.value, multisiteSchema),
    ({ path = [] }) => data.locate(path),
    data.redact,
  );
}

export function readMultisiteFile(path: string): Promise<MultisiteFile> {
  if (!existsSync(path)) throw new WrongCall(`there is no file "${path}"`, "give --configFile the list of sites");
  return extname(path).toLowerCase() === ".dhall" ? readAsDhall(resolve(path)) : readAsJson(resolve(path));
}
