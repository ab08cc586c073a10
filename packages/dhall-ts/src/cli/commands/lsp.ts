import type { Invocation } from "../invocation.ts";

/** The library's limits apply, not the command's: an editor cannot interrupt a check. */
export async function lsp({ options: { host, offline, mirrors } }: Invocation): Promise<void> {
  const { serve } = await import("../../lsp/server.ts");
  serve({ host, offline, mirrors });
}
