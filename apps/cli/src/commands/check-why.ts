import type { Withholding } from "@kitchensink/core";
import { explainSource, type SourceExplanation } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";

const WAYS_TO_PUBLISH = {
  included: 'to publish it, list it in "include"',
  linked: 'to publish it, link to it from a page, or list it in "include"',
  drafts: "--drafts publishes it",
  never: undefined,
};

function hintOf({ hint, publishedWhen = "included" }: Withholding): string | undefined {
  return hint ?? WAYS_TO_PUBLISH[publishedWhen];
}

function inWords(file: string, { destinations, withheld }: SourceExplanation): string {
  if (!withheld) return `${file} is published: ${destinations.join(", ")}`;
  const hint = hintOf(withheld);
  return `${file} is not published: ${withheld.reason}${hint ? `\nhint: ${hint}` : ""}`;
}

/** `kitchen-sink check --why FILE`. It succeeds wherever it has an answer, yes or no. */
export async function explainFile(file: string, flags: SiteFlags & { format: "text" | "json" }): Promise<ExitStatus> {
  const site = await resolveSite(flags);
  const { explanation, diagnostics = site.diagnostics } = site.options ? await explainSource(site.options, file) : {};
  if (flags.format === "json") {
    const { destinations, withheld } = explanation ?? {};
    const answer = { published: explanation && !withheld, destinations, reason: withheld?.reason };
    const hint = withheld && hintOf(withheld);
    print(JSON.stringify({ file, ...answer, hint, diagnostics: site.conceal(diagnostics) }, null, 2));
  } else {
    printDiagnostics(site.conceal(diagnostics));
    if (explanation) print(inWords(file, explanation));
  }
  return statusOf(explanation !== undefined);
}
