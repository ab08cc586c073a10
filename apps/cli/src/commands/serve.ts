import { existsSync } from "node:fs";
import { serve } from "@kitchensink/server";
import type { ListenFlags, SiteFlags } from "../arguments/flags.ts";
import { givenChoice } from "../site/find-config.ts";
import { findFolders } from "../site/folders.ts";
import { type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { answerConfigQuery } from "./config-queries.ts";
import { describeSite, listenOptions, serveUntilStopped } from "./listening.ts";

interface ServeFlags extends SiteFlags, ListenFlags {
  readonly servMode: "DEV" | "SERVE";
  readonly outputDir?: string;
  readonly allowHost?: readonly string[];
}

export async function run(flags: ServeFlags): Promise<ExitStatus> {
  const answer = await answerConfigQuery(flags);
  if (answer !== undefined) return answer;
  const listen = listenOptions(flags);
  if (flags.httpsPort !== undefined && !flags.tlsKeyFile) {
    throw new WrongCall("--httpsPort needs a certificate", "give --tlsKeyFile and --tlsCertFile");
  }
  const request = { ...flags, outDir: flags.outDir ?? flags.outputDir };
  // A wrong path is refused now. In the site's worker it would pass for a fault that a save can mend.
  findFolders(request);
  givenChoice(request);
  if (flags.servMode === "DEV" && !flags.untrusted && existsSync("tsconfig.json")) {
    await (await import("../scaffold/editor-files.ts")).restoreEditorFiles(request);
  }
  return serveUntilStopped(() =>
    serve({ ...listen, mode: flags.servMode, allowedHosts: flags.allowHost, site: describeSite(request) }),
  );
}
