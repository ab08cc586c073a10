import { resolve } from "node:path";
import type { Diagnostic, Severity } from "@kitchensink/core";
import type { BuildFailure, Message } from "esbuild";
import { Failure } from "../diagnostics/from-error.ts";

/** `folder` is the working directory that esbuild was given. */
export function fromEsbuildMessage(message: Message, severity: Severity, folder: string): Diagnostic {
  const { text, location, detail } = message;
  const suggestion = location?.suggestion ? `try "${location.suggestion}"` : undefined;
  return {
    severity,
    message: text,
    hint: typeof detail === "string" ? detail : suggestion,
    location:
      location && !location.file.startsWith("generated:")
        ? {
            file: resolve(folder, location.file),
            line: location.line,
            column: location.column + 1,
            length: location.length,
          }
        : undefined,
  };
}

/** What esbuild threw, with each of its errors as a diagnostic. */
export function fromEsbuildFailure(error: unknown, folder: string): unknown {
  const { errors } = error as Partial<BuildFailure>;
  return errors ? new Failure(errors.map((message) => fromEsbuildMessage(message, "error", folder))) : error;
}
