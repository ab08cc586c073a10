import { X509Certificate } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import type { Certificate } from "../http/certificates.ts";
import { hostName } from "../http/request-path.ts";

/** Why a request may not use the owner's routes, if it may not. */
export type Guard = (request: IncomingMessage) => string | undefined;

export function isLoopback(host: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|::1)$/i.test(host);
}

/**
 * Another site that is open in the owner's browser can reach this server in two ways. It can send a request from its
 * own origin, or it can point its own name at this address, which shows in `Host`. An address is nobody's name.
 */
export function createGuard(listeningOn: string | undefined, certificate: Certificate | undefined): Guard {
  const certified = certificate && new X509Certificate(certificate.cert);
  const isOwn = (name: string): boolean =>
    isLoopback(name) ||
    isIP(name) !== 0 ||
    name === listeningOn?.toLowerCase() ||
    certified?.checkHost(name, { wildcards: false }) !== undefined;

  return ({ headers, socket }) => {
    const { host = "", origin, "sec-fetch-site": from = "none" } = headers;
    if (!isOwn(hostName(host))) return `"${host}" is not this server's name: use its address, or start it with --host`;
    const ownOrigin = `${"encrypted" in socket ? "https" : "http"}://${host.toLowerCase()}`;
    const isForeign = (origin ?? ownOrigin) !== ownOrigin || (from !== "none" && from !== "same-origin");
    return isForeign ? "only this server's own pages may use /dev" : undefined;
  };
}
