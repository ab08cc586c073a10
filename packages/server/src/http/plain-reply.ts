import { type OutgoingHttpHeaders, type ServerResponse, STATUS_CODES } from "node:http";

/** Answers with the status, in words, and an optional explanation. */
export function replyPlainly(
  response: ServerResponse,
  status: number,
  detail = "",
  headers?: OutgoingHttpHeaders,
): void {
  if (response.headersSent) return void response.destroy();
  const body = `${status} ${STATUS_CODES[status]}\n${detail && `${detail}\n`}`;
  response.writeHead(status, {
    "content-type": "text/plain; charset=utf-8",
    "content-length": Buffer.byteLength(body),
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    ...headers,
  });
  response.end(body);
}
