import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { type AddressInfo, isIPv6, Server as NetServer, type Socket } from "node:net";
import { SiteError } from "@kitchensink/core";
import { messageOf } from "../log.ts";
import type { ListenOptions, RunningServer } from "../options.ts";
import { replyPlainly } from "./plain-reply.ts";
import { isWellFormed, splitUrl } from "./request-path.ts";

const DEFAULT_PORT = 7655;
/** How long a shutdown waits for open requests. */
const DRAIN_MILLISECONDS = 30_000;
const DEFAULT_STALL_SECONDS = 60;

/** Gets only requests whose `path` is well formed. */
export interface Handler {
  request(request: http.IncomingMessage, response: http.ServerResponse, path: string): void;
  /** Tells whether it took the WebSocket. */
  webSocket(request: http.IncomingMessage, socket: Socket, head: Buffer, path: string): boolean;
}

export interface Listening extends Pick<ListenOptions, "host" | "httpPort" | "httpsPort" | "stallSeconds"> {
  readonly tls: https.ServerOptions | undefined;
  readonly onRequest: http.RequestListener | undefined;
}

function explain(error: unknown, host: string, port: number): SiteError {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE") {
    return new SiteError(`port ${port} is already in use`, { hint: "stop what uses it, or choose another port" });
  }
  if (code === "EACCES") return new SiteError(`no permission to use port ${port}`, { hint: "choose one above 1023" });
  return new SiteError(`cannot listen on ${host}: ${messageOf(error)}`, {
    hint: "give --host an address of this machine",
  });
}

/** Node gives up a connection at any `Upgrade` header, such as `curl --http2` sends. This hands it back without. */
function declineUpgrade(server: http.Server, request: http.IncomingMessage, socket: Socket, head: Buffer): void {
  const fields = Object.entries(request.headersDistinct).filter(([name]) => name !== "upgrade");
  const lines = fields.flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
  const start = `${request.method} ${request.url} HTTP/${request.httpVersion}\r\n${lines.join("")}\r\n`;
  socket.unshift(Buffer.concat([Buffer.from(start, "latin1"), head]));
  server.emit(server instanceof https.Server ? "secureConnection" : "connection", socket);
}

/** A silent connection may be waiting for us, as for a generator or an event. With bytes unsent, we wait for it. */
function closeIfStalled(socket: Socket): void {
  if (socket.writableLength > 0) socket.destroy();
}

export async function listen(handler: Handler, options: Listening): Promise<RunningServer> {
  const { host = "127.0.0.1", httpsPort, tls, onRequest, stallSeconds = DEFAULT_STALL_SECONDS } = options;
  const httpPort = options.httpPort ?? (httpsPort === undefined ? DEFAULT_PORT : undefined);
  const servers: http.Server[] = [];
  const sockets = new Set<Socket>();
  let openRequests = 0;
  let onDrained: (() => void) | undefined;

  const finished = (): void => {
    if (--openRequests === 0) onDrained?.();
  };
  const answer: http.RequestListener = (request, response) => {
    openRequests++;
    response.on("close", finished).on("timeout", closeIfStalled);
    if (onDrained) response.shouldKeepAlive = false;
    onRequest?.(request, response);
    const { path } = splitUrl(request.url);
    if (isWellFormed(path)) handler.request(request, response, path);
    else replyPlainly(response, 400, "The URL is malformed.");
  };

  const start = async (server: http.Server, scheme: string, port: number): Promise<string> => {
    server.timeout = stallSeconds * 1000;
    server.on("connection", (socket) => {
      if (!sockets.has(socket)) sockets.add(socket.once("close", () => sockets.delete(socket)));
    });
    server.on("upgrade", (request, socket: Socket, head) => {
      const { path } = splitUrl(request.url);
      const isWebSocket = request.headers.upgrade?.toLowerCase() === "websocket" && isWellFormed(path);
      if (!isWebSocket || !handler.webSocket(request, socket, head, path))
        declineUpgrade(server, request, socket, head);
    });
    await once(server.listen(port, host), "listening").catch((error) => Promise.reject(explain(error, host, port)));
    servers.push(server);
    return `${scheme}://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  };

  const close = async (): Promise<void> => {
    // An HTTP server's own `close` would cut a response that has been ended but is still on its way.
    for (const server of servers) NetServer.prototype.close.call(server);
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      onDrained = resolve;
      timer = setTimeout(resolve, openRequests > 0 ? DRAIN_MILLISECONDS : 0);
    });
    clearTimeout(timer);
    // What is left is WebSockets and idle connections.
    for (const socket of sockets) socket.destroy();
    for (const server of servers) server.close();
  };

  const urls: string[] = [];
  try {
    if (httpPort !== undefined) urls.push(await start(http.createServer(answer), "http", httpPort));
    if (httpsPort !== undefined) {
      if (!tls) throw new SiteError("HTTPS needs a certificate", { hint: "give --tlsKeyFile and --tlsCertFile" });
      urls.push(await start(https.createServer(tls, answer), "https", httpsPort));
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { urls, close };
}
