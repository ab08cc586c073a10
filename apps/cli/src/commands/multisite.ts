import { multisite } from "@kitchensink/server";
import type { ListenFlags, SiteFlags } from "../arguments/flags.ts";
import { readMultisiteFile } from "../site/multisite-file.ts";
import { EXIT, type ExitStatus } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";
import { describeSite, listenOptions, serveUntilStopped } from "./listening.ts";

interface MultisiteFlags extends SiteFlags, ListenFlags {
  readonly configFile: string;
  readonly proxyingTimeout?: number;
}

export async function run(flags: MultisiteFlags): Promise<ExitStatus> {
  const listen = listenOptions(flags);
  const { config, diagnostics } = await readMultisiteFile(flags.configFile);
  printDiagnostics(diagnostics);
  if (!config) return EXIT.siteFault;
  if (flags.typecheck) {
    print("The configuration is valid.");
    return EXIT.ok;
  }
  // The variable configures one site. Here it would give its configuration to all of them.
  delete process.env.KITCHEN_SINK_CONFIG;
  return serveUntilStopped(() =>
    multisite({
      ...listen,
      config,
      proxyingTimeout: flags.proxyingTimeout,
      describeSite: (folder) => describeSite({ ...flags, ...folder }),
    }),
  );
}
