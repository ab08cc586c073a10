import * as http from "node:http";
import * as https from "node:https";
import { isIP, isIPv6, type Socket } from "node:net";
import { createProxyServer, type ProxyServerOptions } from "httpxy";
import type { Handler } from "../http/listen.ts";
import { replyPlainly } from "../http/plain-reply.ts";
import { hostName, isWellFormed, splitUrl } from "../http/request-path.ts";
import { type Log, messageOf } from "../log.ts";
import { dropHopByHop, forwardedHeaders } from "./headers.ts";
import type { Upstream } from "./routes.ts";

const DEFAULT_MICROSECONDS = 30_000_000;
const LONGEST_TIMER = 2 ** 31 - 1;

class UpstreamTimeout extends Error {}

/** Rewrites the request in place, as that is what the proxy sends on. */
function redirectTo(upstream: Upstream, request: http.IncomingMessage): ProxyServerOptions {
  const { secure, hostname, port, path, host } = upstream;
  dropHopByHop(request.headers);
  // Node has already told the visitor to go on.
  delete request.headers.expect;
  request.url = path + splitUrl(request.url).query;
  // Left alone, Node would check the certificate against the visitor's `Host`.
  const servername = [hostname, hostName(host)].find((name) => !isIP(name)) ?? "";
  return {
    target: { protocol: secure ? "https:" : "http:", hostname, port },
    headers: { ...forwardedHeaders(request), ...(host && { host }) },
    agent: secure ? https.globalAgent : http.globalAgent,
    ssl: secure ? ({ servername } as https.ServerOptions) : {},
  };
}

/** Passes on the requests for which `route` gives an upstream, and leaves the others to `next`. */
export function withGateway(
  route: (path: string) => Upstream | undefined,
  next: Handler["request"],
  { log, proxyingTimeout = DEFAULT_MICROSECONDS }: { log: Log; proxyingTimeout?: number | undefined },
): Handler {
  const milliseconds = Math.min(Math.ceil(proxyingTimeout / 1000), LONGEST_TIMER);
  const proxy = createProxyServer();

  // The limit is on silence before the answer starts, so that a slow upload or a stream of events is not cut.
  const limitWait = (outgoing: http.ClientRequest): void => {
    outgoing.setTimeout(milliseconds, () => outgoing.destroy(new UpstreamTimeout(`no answer in ${milliseconds} ms`)));
    // A request's own limit starts only once it has connected.
    if (outgoing.socket) outgoing.socket.setTimeout(milliseconds);
    else outgoing.once("socket", (socket) => socket.setTimeout(milliseconds));
    outgoing.once("response", () => outgoing.setTimeout(0));
  };
  proxy.on("proxyReq", limitWait);
  proxy.on("proxyReqWs", (outgoing, _request, socket) => {
    limitWait(outgoing);
    // This runs before the proxy's own listener, which hangs up without a word.
    const refuse = (error: Error): void => {
      const status = statusFor(error);
      socket.end(`HTTP/1.1 ${status} ${http.STATUS_CODES[status]}\r\nconnection: close\r\ncontent-length: 0\r\n\r\n`);
    };
    outgoing.once("error", refuse).once("response", () => outgoing.off("error", refuse));
    outgoing.once("upgrade", (_response, upstream) => socket.once("close", () => upstream.destroySoon()));
  });
  proxy.on("proxyRes", (answer, _request, response) => {
    dropHopByHop(answer.headers);
    // A stream's first event may be long in coming.
    if (answer.headers["content-length"] === undefined) process.nextTick(() => response.flushHeaders());
  });

  const report = ({ hostname, port }: Upstream, error: unknown): void =>
    log.line(`upstream ${isIPv6(hostname) ? `[${hostname}]` : hostname}:${port} failed: ${messageOf(error)}`);

  return {
    request(request, response, path) {
      const upstream = route(path);
      if (!upstream) return next(request, response, path);
      // A rewrite can make a dot segment out of `/api/app../x`.
      if (!isWellFormed(upstream.path)) return replyPlainly(response, 400, "The URL is malformed.");
      if (/\bclose\b/i.test(request.headers.connection ?? "")) response.setHeader("connection", "close");
      proxy.web(request, response, redirectTo(upstream, request)).catch((error) => {
        report(upstream, error);
        replyPlainly(response, statusFor(error));
      });
    },
    webSocket(request, socket: Socket, head, path) {
      const upstream = route(path);
      if (!upstream || !isWellFormed(upstream.path)) return false;
      const options = redirectTo(upstream, request);
      Object.assign(request.headers, { connection: "Upgrade", upgrade: "websocket" });
      proxy.ws(request, socket, options, head).catch((error) => report(upstream, error));
      return true;
    },
  };
}

function statusFor(error: unknown): 502 | 504 {
  return error instanceof UpstreamTimeout ? 504 : 502;
}
