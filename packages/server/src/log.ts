import type { IncomingMessage, ServerResponse } from "node:http";
import type { Diagnostic } from "@kitchensink/core";
import { formatDiagnostic } from "@kitchensink/engine";
import { splitUrl } from "./http/request-path.ts";
import type { ListenOptions } from "./options.ts";

const BATCH_MILLISECONDS = 20;

export interface Log {
  line(text: string): void;
  request(text: string): void;
  diagnostics(found: readonly Diagnostic[]): void;
}

/** A write to standard output blocks, so the lines of requests that come close together go out in one. */
function standardOutput(): Pick<Log, "line" | "request"> {
  let pending = "";
  const flush = (): void => {
    if (pending !== "") process.stdout.write(pending);
    pending = "";
  };
  return {
    line(text) {
      pending += `${text}\n`;
      flush();
    },
    request(text) {
      if (pending === "") setTimeout(flush, BATCH_MILLISECONDS);
      pending += `${text}\n`;
    },
  };
}

export function createLog({ log, colour = false }: ListenOptions): Log {
  const output = log ? { line: log, request: log } : standardOutput();
  return {
    ...output,
    diagnostics(found) {
      for (const diagnostic of found) output.line(`${formatDiagnostic(diagnostic, { colour }).trimEnd()}\n`);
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
  const path = splitUrl(request.url).path;
  const asked = `${request.socket.remoteAddress} ${request.headers.host ?? "-"} ${request.method} ${path}`;
  response.on("close", () => {
    const end = Date.now();
    log.request(`${timestamp(end)} ${asked} ${response.headersSent ? response.statusCode : "-"} ${end - start}ms`);
  });
}
