import type { ListenOptions, RunningServer, SiteDescription } from "@kitchensink/server";
import type { ListenFlags } from "../arguments/flags.ts";
import type { SiteRequest } from "../site/resolve-site.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { hasColours } from "../terminal/report.ts";

export function listenOptions({
  host,
  httpPort,
  port,
  httpsPort,
  tlsKeyFile,
  tlsCertFile,
}: ListenFlags): ListenOptions {
  if (Boolean(tlsKeyFile) !== Boolean(tlsCertFile)) {
    throw new WrongCall("HTTPS needs both a key and a certificate", "give --tlsKeyFile and --tlsCertFile");
  }
  if (tlsKeyFile && httpsPort === undefined) {
    throw new WrongCall("a certificate is given, but no port for HTTPS", "give --httpsPort");
  }
  return { host, httpPort: httpPort ?? port, httpsPort, tlsKeyFile, tlsCertFile, colour: hasColours(process.stdout) };
}

export function describeSite(request: SiteRequest): SiteDescription {
  return { module: new URL("../site/resolve-site.js", import.meta.url).href, args: request };
}

/** The first signal lets open requests finish. A second ends the process at once, as if nothing listened for it. */
export async function serveUntilStopped(start: () => Promise<RunningServer>): Promise<ExitStatus> {
  // Listening comes first: whoever reads the server's address may send a signal straight away.
  const stopped = new Promise<void>((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
  const server = await start();
  await stopped;
  await server.close();
  return EXIT.ok;
}
