import { readFile } from "node:fs/promises";
import { createSecureContext, type SecureContext } from "node:tls";
import { SiteError } from "@kitchensink/core";
import { messageOf } from "../log.ts";
import type { ListenOptions } from "../options.ts";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
  readonly context: SecureContext;
}

export async function readCertificate(certFile: string, keyFile: string): Promise<Certificate> {
  try {
    const [cert, key] = [await readFile(certFile), await readFile(keyFile)];
    return { cert, key, context: createSecureContext({ cert, key }) };
  } catch (error) {
    throw new SiteError(`cannot use the certificate ${certFile} with the key ${keyFile}: ${messageOf(error)}`, {
      hint: "give two PEM files: the certificate with its chain, and its own key, without a passphrase",
    });
  }
}

export async function givenCertificate({ tlsCertFile, tlsKeyFile }: ListenOptions): Promise<Certificate | undefined> {
  return tlsCertFile && tlsKeyFile ? readCertificate(tlsCertFile, tlsKeyFile) : undefined;
}
