import type { SiteFlags } from "../arguments/flags.ts";
import { siteSchema } from "../scaffold/editor-files.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";

export async function run(flags: SiteFlags): Promise<ExitStatus> {
  const { schema, diagnostics } = await siteSchema(flags);
  printDiagnostics(diagnostics);
  if (schema) print(JSON.stringify(schema, null, 2));
  return statusOf(schema !== undefined);
}
