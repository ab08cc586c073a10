import type { IncomingMessage, ServerResponse } from "node:http";
import type { Diagnostic } from "@kitchensink/core";
import { formatDiagnostic } from "@kitchensink/engine";
import type { ListenOptions } from "./options.ts";

export interface Log {
  line(text: string): void;
  diagnostics(found: readonly Diagnostic[]): void;
}

/** A write to standard output blocks, so the entries of one turn of the event loop go out together. */
function batchedOutput(): (entry: string) => void {
  let pending = "";
  const flush = (): void => {
    process.stdout.write(pending);
    pending = "";
  };
  return (entry) => {
    if (pending === "") setImmediate(flush);
    pending += `${entry}\n`;
  };
}

export function createLog({ log = batchedOutput(), colour = false }: ListenOptions): Log {
  return {
    line: log,
    diagnostics(found) {
      for (const diagnostic of found) log(`${formatDiagnostic(diagnostic, { colour }).trimEnd()}\n`);
    },
  };
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A connection that fails on several addresses has a code and no message.
  return error.message || (error as NodeJS.ErrnoException).code || error.name;
}

let clock = { time: 0, text: "" };

function timestamp(time: number): string {
  if (clock.time !== time) clock = { time, text: new Date(time).toISOString() };
  return clock.text;
}

/** The query is left out, since it may hold a token. */
export function logWhenAnswered(log: Log, request: IncomingMessage, response: ServerResponse): void {
  const start = Date.now();
  const path = request.url?.split("?", 1)[0];
  const asked = `${request.socket.remoteAddress} ${request.headers.host ?? "-"} ${request.method} ${path}`;
  response.on("close", () => {
    const end = Date.now();
    log.line(`${timestamp(end)} ${asked} ${response.headersSent ? response.statusCode : "-"} ${end - start}ms`);
  });
}
