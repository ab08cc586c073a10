import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { CommandRule, CopyRule, Diagnostic, DirectRule } from "@kitchensink/core";
import { renderOutput } from "@kitchensink/core/host";
import { withUnresolvedHashtagsLinked } from "../deprecated/hashtag-urls.ts";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { ListedIsland } from "../islands/listed-island.ts";
import { withListedIslands } from "../islands/plugin-islands.ts";
import type { SiteOptions } from "../options.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { mountAt } from "../setup/setup.ts";
import { refusalOf, runCommand } from "./run-command.ts";

/** What to make, and whom to name if that fails. */
export interface OutputRequest {
  readonly destination: string;
  readonly source: string | undefined;
  readonly provider: string;
  readonly mount: number;
  readonly rule: DirectRule;
  readonly islands?: readonly ListedIsland[] | undefined;
}

export function ruleOfKind<Kind extends "render" | "copy" | "command">(
  rule: DirectRule,
  kind: Kind,
): Extract<DirectRule, { kind: Kind }> | undefined {
  return typeof rule !== "function" && rule.kind === kind ? (rule as Extract<DirectRule, { kind: Kind }>) : undefined;
}

/** The absolute path of the file that a rule copies, where it copies one. */
export function copiedFile(runner: PluginRunner, { from }: CopyRule): string | undefined {
  if (from instanceof URL) return fileURLToPath(from);
  return typeof from === "string" ? undefined : runner.sourceFileOf(from);
}

/** The warning for a command that this build may not run. */
export function skippedCommand(
  rule: CommandRule,
  { destination, source }: Pick<OutputRequest, "destination" | "source">,
  options: SiteOptions,
): Diagnostic | undefined {
  const refusal = refusalOf(rule, options);
  if (!refusal) return undefined;
  return {
    severity: "warning",
    message: `${refusal}, which makes ${destination}`,
    location: rule.origin ?? (source ? { file: source } : undefined),
  };
}

async function follow(runner: PluginRunner, rule: DirectRule): Promise<string | Uint8Array> {
  if (typeof rule === "function") return renderOutput(await rule());
  if (rule.kind === "render") return renderOutput(await rule.renderer.render(rule.props as never));
  if (rule.kind === "command") return runCommand(rule, runner);
  if (rule.from instanceof URL) return readFileSync(rule.from);
  return typeof rule.from === "string" ? rule.from : runner.read(rule.from);
}

/** A target's contents. It throws a `Failure` that names the plugin and the source. */
export async function makeOutput(
  runner: PluginRunner,
  { destination, source, provider, mount, rule, islands }: OutputRequest,
): Promise<string | Uint8Array> {
  try {
    const home = mountAt(runner.setup, mount);
    const make = async (): Promise<string | Uint8Array> =>
      withUnresolvedHashtagsLinked(await runner.stopwatch.time(provider, () => follow(runner, rule)), home);
    const draws = islands && !ruleOfKind(rule, "copy") && !ruleOfKind(rule, "command");
    return await runner.within(home, draws ? () => withListedIslands(runner, islands, destination, make) : make);
  } catch (error) {
    const found = diagnose(error, provider, () => (source ? { file: source } : undefined));
    throw new Failure(
      found.map((one) => (one.plugin ? { ...one, message: `${one.message} (while making ${destination})` } : one)),
    );
  }
}
