import type { IncomingHttpHeaders, IncomingMessage } from "node:http";

const HOP_BY_HOP = ["connection", "keep-alive", "proxy-authorization", "proxy-connection", "te", "upgrade"];
/** Node frames the body by these, so they must stay whatever `Connection` lists. */
const FRAMING = ["content-length", "transfer-encoding", "host"];

/** Removes what describes one connection, and so must not reach the next (RFC 9110, 7.6.1). */
export function dropHopByHop(headers: IncomingHttpHeaders): void {
  const listed = headers.connection?.split(",").map((name) => name.trim().toLowerCase()) ?? [];
  for (const name of [...HOP_BY_HOP, ...listed]) if (!FRAMING.includes(name)) delete headers[name];
}

/** What a visitor claims is replaced, but for the chain of addresses, whose last entry is the one to trust. */
export function forwardedHeaders({ headers, socket }: IncomingMessage): Record<string, string> {
  return {
    "x-forwarded-for": [headers["x-forwarded-for"], socket.remoteAddress].filter(Boolean).join(", "),
    "x-forwarded-host": headers.host ?? "",
    "x-forwarded-port": String(socket.localPort),
    "x-forwarded-proto": "encrypted" in socket ? "https" : "http",
  };
}
