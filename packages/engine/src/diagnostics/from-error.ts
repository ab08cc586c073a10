import { type Diagnostic, type Location, SiteError, type SiteErrorDetails } from "@kitchensink/core";
import { thrownAt } from "./thrown-at.ts";

/** Turns what an error says of its place into a line of a file. */
export type Locate = (details: SiteErrorDetails) => Location | undefined;

/** Ends a phase whose faults are already put into words. */
export class Failure extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function failure(message: string, hint: string, location?: Location): Failure {
  return new Failure([{ severity: "error", message, hint, location }]);
}

const SYSTEM_HINTS: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full: free some space and build again",
  EDQUOT: "the disk quota is used up: free some space and build again",
  EFBIG: "the file is larger than this system allows",
  EACCES: "check the permissions of that path",
  EPERM: "check the permissions of that path",
  EROFS: "the disk is read-only: choose another folder",
};

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** A `SiteError` is the site's fault, and anything else is the plugin's. */
export function diagnose(error: unknown, plugin?: string, locate: Locate = () => undefined): Diagnostic[] {
  if (error instanceof Failure) return [...error.diagnostics];
  if (error instanceof AggregateError) return error.errors.flatMap((inner) => diagnose(inner, plugin, locate));
  if (error instanceof SiteError) {
    const { details, message } = error;
    const { hint, grouped, location = locate(details) } = details;
    return [{ severity: "error", message, hint, location, ...(grouped && { grouped }) }];
  }
  const message = error instanceof Error ? error.message : String(error);
  const location = locate({});
  if (isSystemError(error) && (!plugin || SYSTEM_HINTS[error.code ?? ""])) {
    return [{ severity: "error", message, hint: SYSTEM_HINTS[error.code ?? ""], location }];
  }
  const origin = thrownAt(error);
  const hint = origin && location && `it was thrown at ${origin.file}:${origin.line}:${origin.column}`;
  const culprit = plugin ?? "@kitchensink/engine";
  return [
    {
      severity: "error",
      message: `${culprit} failed: ${message}`,
      hint,
      location: location ?? origin,
      plugin: culprit,
    },
  ];
}

export function asWarning(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: "warning" };
}
