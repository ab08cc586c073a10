import { serve } from "../../lsp/server.ts";
import type { Invocation } from "../invocation.ts";

/** The library's limits apply, not the command's: an editor cannot interrupt a check. */
export async function lsp({ options: { host, offline, mirrors } }: Invocation): Promise<void> {
  serve({ host, offline, mirrors });
}
