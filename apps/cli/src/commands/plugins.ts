import { hasErrors } from "@kitchensink/core";
import { describePlugins, type PluginDescription } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { print, printDiagnostics } from "../terminal/report.ts";
import { table } from "../terminal/tables.ts";

const HEADINGS: Record<PluginDescription["kind"], string> = {
  layout: "Layouts",
  section: "Section types",
  format: "Formats",
  "file type": "File types",
};

function listing(plugins: readonly PluginDescription[]): string {
  const mountCount = new Set(plugins.flatMap(({ mounts }) => mounts)).size;
  const row = ({ name, provider, version, fields, mounts }: PluginDescription): string[] => [
    mounts.length < mountCount ? `${name} (at ${mounts.join(", ")})` : name,
    provider,
    version ?? "",
    fields.join(", "),
  ];
  const blocks = Object.entries(HEADINGS).map(([kind, heading]) =>
    [heading, ...table(plugins.filter((plugin) => plugin.kind === kind).map(row))].join("\n"),
  );
  return blocks.join("\n\n");
}

export async function run(flags: SiteFlags & { readonly format: "text" | "json" }): Promise<ExitStatus> {
  const site = await resolveSite(flags);
  const { plugins, diagnostics } = site.options ? await describePlugins(site.options) : { ...site, plugins: [] };
  printDiagnostics(site.conceal(diagnostics));
  if (flags.format === "json") print(JSON.stringify(plugins, null, 2));
  else if (plugins.length > 0) print(listing(plugins));
  return statusOf(!hasErrors(diagnostics));
}
