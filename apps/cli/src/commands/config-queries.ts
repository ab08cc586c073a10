import { hasErrors } from "@kitchensink/core";
import { describePlugins } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { EXIT, type ExitStatus } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";

/** Answers `--print-config-type` or `--typecheck`, which take the place of the command. */
export async function answerConfigQuery(flags: SiteFlags): Promise<ExitStatus | undefined> {
  if (flags.printConfigType) {
    const { siteType } = await import("../dhall/site-config.ts");
    print(await siteType());
    return EXIT.ok;
  }
  if (!flags.typecheck) return undefined;
  const site = await resolveSite(flags);
  const { diagnostics } = site.options ? await describePlugins(site.options) : site;
  printDiagnostics(site.conceal(diagnostics));
  if (hasErrors(diagnostics)) return EXIT.siteFault;
  print("The configuration is valid.");
  return EXIT.ok;
}
