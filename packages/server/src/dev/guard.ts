import { X509Certificate } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import type { Certificate } from "../http/certificates.ts";
import type { Handler } from "../http/listen.ts";
import { replyPlainly } from "../http/plain-reply.ts";
import { hostName } from "../http/request-path.ts";
import type { ServeOptions } from "../options.ts";

/**
 * Another site that is open in the owner's browser can reach a DEV server in two ways. It can point its own name at
 * this address, which shows in `Host`, and then read the drafts. Or it can send a request from its own origin, which
 * could run a command. Each method says why a request is refused, if it is.
 */
export interface Guard {
  refusalOfHost(request: IncomingMessage): string | undefined;
  refusalOfOrigin(request: IncomingMessage): string | undefined;
}

export function isLoopback(host: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|::1)$/i.test(host);
}

export function createGuard(
  { host: listeningOn, allowedHosts = [] }: Pick<ServeOptions, "host" | "allowedHosts">,
  certificate: Certificate | undefined,
): Guard {
  const certified = certificate && new X509Certificate(certificate.cert);
  const allowed = allowedHosts.map((name) => hostName(name));
  const isAllowed = (name: string): boolean =>
    allowed.some((pattern) => (pattern.startsWith(".") ? `.${name}`.endsWith(pattern) : name === pattern));
  // An address is nobody's name, so no other site can have it for its origin.
  const isOwn = (name: string): boolean =>
    isLoopback(name) ||
    isIP(name) !== 0 ||
    name === listeningOn?.toLowerCase() ||
    certified?.checkHost(name, { wildcards: false }) !== undefined;

  return {
    refusalOfHost({ headers }) {
      const name = hostName(headers.host);
      if (isOwn(name) || isAllowed(name)) return undefined;
      return `"${name}" is not this server's name: use its address, or start it with --allowHost and that name`;
    },
    refusalOfOrigin({ headers, socket }) {
      const { host = "", origin, "sec-fetch-site": from = "none" } = headers;
      // A tunnel takes HTTPS from the browser, and passes plain HTTP on.
      const schemes = "encrypted" in socket ? ["https"] : isAllowed(hostName(host)) ? ["http", "https"] : ["http"];
      const isOwnOrigin =
        origin === undefined || schemes.some((scheme) => origin === `${scheme}://${host.toLowerCase()}`);
      return isOwnOrigin && (from === "none" || from === "same-origin")
        ? undefined
        : "only this server's own pages may use /dev";
    },
  };
}

/** Answers only under the server's own names. `/health` tells nothing of the site, so a probe may use any name. */
export function underOwnNames(guard: Guard, handler: Handler): Handler {
  return {
    request(request, response, path) {
      const refusal = path === "/health" ? undefined : guard.refusalOfHost(request);
      if (refusal) replyPlainly(response, 403, refusal);
      else handler.request(request, response, path);
    },
    webSocket: (request, ...rest) => !guard.refusalOfHost(request) && handler.webSocket(request, ...rest),
  };
}
