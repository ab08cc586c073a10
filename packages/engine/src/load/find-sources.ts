import type { Awaitable, Diagnostic, FolderContext, SourcePath, Withholding } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { decideSource, isFinal } from "../publication/decide-source.ts";
import { FolderRules } from "../publication/folder-rules.ts";
import { reportWithheld, type Withheld } from "../publication/withheld.ts";
import { folderContext } from "../setup/settings.ts";
import type { Mount } from "../setup/setup.ts";
import { matchingTypes } from "./matching-types.ts";
import type { SourceFile } from "./records.ts";
import { sortByLanguage } from "./sort-by-language.ts";
import { type WalkFindings, walkSources } from "./walk-sources.ts";

export interface FoundSources {
  readonly files: readonly SourceFile[];
  /** What is not even loaded, and why. Planning withholds more: see `publishedRecords`. */
  readonly withheld: readonly Withheld[];
  /** Absolute paths of the files that extensions read or looked for. When one changes, so may all of this. */
  readonly reads: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Asks the extensions of a mount what they withhold, and what they call each file. */
async function askExtensions(
  runner: PluginRunner,
  mount: Mount,
  walked: readonly SourcePath[],
  rules: FolderRules,
  context: FolderContext,
) {
  const objections = new Map<string, Withholding[]>();
  const object = (source: string, why: Withholding): unknown =>
    objections.set(source, [...(objections.get(source) ?? []), why]);
  // A rule may read each file, and a folder that is withheld already may hold a hundred thousand.
  const isSettled = (source: string): boolean =>
    objections.get(source)?.some((why) => isFinal(why, rules.globs.isIncluded(source))) ?? false;
  let sources = walked;
  for (const { definition, provider } of mount.registry.extensions) {
    const ask = <Answer>(work: () => Awaitable<Answer>): Awaitable<Answer> => runner.stopwatch.time(provider, work);
    try {
      const rule = await ask(() => definition.withholdSources?.(walked, context));
      for (const file of rule ? walked : []) {
        const why = isSettled(file.source) ? undefined : rule?.(file);
        if (why) object(file.source, why);
      }
      const arranged = (await ask(() => definition.arrangeSources?.(sources, context))) ?? sources;
      const kept = arranged.length < sources.length && new Set(arranged.map(({ source }) => source));
      const dropped: Withholding = { reason: `${provider} leaves it out`, publishedWhen: "never" };
      for (const { source } of kept ? sources : []) if (kept && !kept.has(source)) object(source, dropped);
      sources = arranged;
    } catch (error) {
      for (const diagnostic of diagnose(error, provider)) context.report(diagnostic);
      // What it would have withheld is not known.
      if (definition.withholdSources) return { sources: [], objections };
    }
  }
  return { sources, objections };
}

async function findInMount(runner: PluginRunner, mount: Mount, findings: WalkFindings, reads: Set<string>) {
  const { setup } = runner;
  const context = folderContext(setup.options, mount.settings, mount.folder, findings.diagnostics, reads);
  const rules = new FolderRules(setup, mount);
  const walked = walkSources(setup, mount, rules, findings);
  const { sources, objections } = await askExtensions(runner, mount, walked, rules, context);

  const drafts = setup.options.drafts === true;
  const files: SourceFile[] = [];
  for (const { source, path: written, note } of sources) {
    const path = written.normalize("NFC");
    const isIncluded = rules.globs.isIncluded(source);
    const isCopied = (): boolean => matchingTypes(path, isIncluded, mount.registry)[0]?.definition.copies === true;
    const raised = objections.get(source);
    const why = raised && decideSource(raised, { isIncluded, drafts, isCopied });
    if (raised) objections.delete(source);
    if (why && why.publishedWhen !== "linked") findings.withheld.push({ source, why });
    else if (!why && !isIncluded && note === undefined) files.push({ source, path, mount: mount.index });
    else files.push({ source, path, mount: mount.index, terms: { note, ifUnlinked: why, isIncluded } });
  }
  // What is left was dropped while the sources were arranged.
  for (const [source, raised] of objections) findings.withheld.push({ source, why: raised[0] as Withholding });
  return sortByLanguage(files, mount, setup);
}

/** The files of every mount that may be published, as its extensions arrange them. */
export async function findSources(runner: PluginRunner, outputToEnter?: string): Promise<FoundSources> {
  const findings: WalkFindings = { diagnostics: [], withheld: [], outputToEnter };
  const reads = new Set<string>();
  let files: SourceFile[] = [];
  for (const mount of runner.setup.mounts.filter(({ sharesFolderOf }) => !sharesFolderOf)) {
    files = files.concat(await runner.within(mount, () => findInMount(runner, mount, findings, reads)));
  }
  const { withheld, diagnostics } = findings;
  return { files, withheld, reads, diagnostics: [...diagnostics, ...reportWithheld(withheld)] };
}
