import type { ServerOptions } from "node:https";
import type { SiteError } from "@kitchensink/core";
import { type Certificate, readCertificate } from "../http/certificates.ts";
import { hostName } from "../http/request-path.ts";
import type { Log } from "../log.ts";
import { byHostName } from "./host-names.ts";
import { namesOf, type Service } from "./schema.ts";

/** A certificate that cannot be used is reported, and costs only its own names their HTTPS. */
async function certificatesOf(service: Service, log: Log): Promise<[name: string, Certificate][]> {
  const found: [string, Certificate][] = [];
  for (const { sniDomains, certificate } of service.tls) {
    if (certificate.tag === "NoCertificates") continue;
    try {
      const loaded = await readCertificate(certificate.contents.pem, certificate.contents.key);
      for (const name of sniDomains ?? namesOf(service)) found.push([name, loaded]);
    } catch (error) {
      const { message, details } = error as SiteError;
      log.diagnostics([{ severity: "error", message: `${service.domain}: ${message}`, hint: details.hint }]);
    }
  }
  return found;
}

/** Chooses a certificate by the name that a client asks for. Any other name gets `given`, or else the fallback's. */
export async function tlsByName(
  services: readonly Service[],
  fallback: Service | undefined,
  given: Certificate | undefined,
  log: Log,
): Promise<ServerOptions | undefined> {
  const named = (await Promise.all(services.map((service) => certificatesOf(service, log)))).flat();
  const spare = fallback ? await certificatesOf(fallback, log) : [];
  // Reversed, so that the first entry for a name wins.
  const certificates = new Map([...named, ...spare].reverse());
  const usual = given ?? spare[0]?.[1];
  if (certificates.size === 0 && !usual) return undefined;
  return {
    ...(usual && { cert: usual.cert, key: usual.key }),
    SNICallback: (name, done) => done(null, byHostName(certificates, hostName(name))?.context),
  };
}
