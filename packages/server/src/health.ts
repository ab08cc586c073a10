import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** `degraded` is a site that is served though a file is broken. */
export type Health = "ok" | "degraded" | "down";

/** The probes of the Haskell KitchenSink, which load balancers that were set up for it still ask for. */
export const PROBES: ReadonlySet<string> = new Set(["/health/alive", "/health/ready", "/status"]);

const PROCESS_ID = randomUUID();

function reply(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = { "content-type": type, "content-length": Buffer.byteLength(body), "cache-control": "no-store" };
  response.writeHead(status, { ...headers, vary: "Accept" }).end(body);
}

function statusPage(health: Health): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Status</title>
<h1>Status</h1>
<dl>
<dt>Identification<dd>${PROCESS_ID}
<dt>Liveness<dd>alive
<dt>Readiness<dd>${health === "down" ? "not-ready" : "ready"}
<dt>Site<dd>${health}
</dl>
`;
}

/** Answers `/health`, or one of `PROBES` in the shape that the Haskell KitchenSink gives it. */
export function answerProbe(request: IncomingMessage, response: ServerResponse, path: string, health: Health): void {
  const json = (status: number, value: unknown): void =>
    reply(response, status, "application/json", JSON.stringify(value));
  const isDown = health === "down";
  const readiness = isDown ? { tag: "Ill", contents: ["the site is not loaded"] } : { tag: "Ready" };
  if (path === "/health") json(isDown ? 503 : 200, { status: health });
  else if (path === "/health/alive") json(200, "alive");
  else if (path === "/health/ready") json(isDown ? 503 : 200, readiness);
  else if (request.headers.accept?.startsWith("application/json"))
    json(200, { id: PROCESS_ID, liveness: "alive", readiness, status: health });
  else reply(response, 200, "text/html; charset=utf-8", statusPage(health));
}
