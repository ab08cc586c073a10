import { type FileType, parseSections, type Section, SiteError } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { FileDigests } from "../cache/file-digests.ts";
import { Encoder } from "../data/encoder.ts";
import { NotPlainData } from "../data/plain-data.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { mountAt } from "../setup/setup.ts";
import { DirectiveHost } from "./directives/directive-host.ts";
import { hasDotName, matchingTypes } from "./matching-types.ts";
import { readArticle } from "./read-article.ts";
import type { LoadJob, SourceRecord } from "./records.ts";
import { type Loaded, settleMarkup } from "./settle-markup.ts";
import { SourceLoad } from "./source-load.ts";
import { LazySource } from "./source-reader.ts";

function checkTie(type: Provided<FileType>, next: Provided<FileType> | undefined): void {
  const { name, priority = 0 } = type.definition;
  if (!next || (next.definition.priority ?? 0) !== priority || next.provider === type.provider) return;
  const both = `"${name}" of ${type.provider} and "${next.definition.name}" of ${next.provider}`;
  throw new SiteError(`two file types claim this file: ${both}`, { hint: "give one of them a higher priority" });
}

function sectionsOf(text: string, sourceLoad: SourceLoad, source: LazySource): Section[] {
  const { formats, sectionTypes } = sourceLoad.mount.registry;
  const { sections, problems } = parseSections(text, (name) => formats.get(name)?.definition.fenced ?? false, {
    takesName: ({ namespace, key }) => Boolean(sectionTypes.get(`${namespace}:${key}`)?.definition.named),
    warn: (warning) => sourceLoad.warn(warning, source.locate),
  });
  for (const problem of problems) sourceLoad.diagnostics.push(...diagnose(problem, undefined, source.locate));
  return sections;
}

async function loadByType(sourceLoad: SourceLoad, source: LazySource): Promise<Loaded> {
  const { path, terms } = sourceLoad.file;
  const candidates = matchingTypes(path, terms?.isIncluded ?? false, sourceLoad.mount.registry);
  for (const [index, provided] of candidates.entries()) {
    const type = provided.definition;
    const context = sourceLoad.contextFor(provided, source.locate);
    if (!type.split) {
      checkTie(provided, candidates[index + 1]);
      if (!type.load) return { type: type.name };
      const data = await sourceLoad.call(provided, source.locate, () => type.load?.(source, context));
      const [hole] = sourceLoad.article.holes;
      if (hole) throw new SiteError(`"${hole.header}" shows only in an article`, { location: hole.location });
      return { type: type.name, data };
    }
    const splitContext = Object.assign(context, {
      note: terms?.note,
      parseSections: (text: string) => sectionsOf(text, sourceLoad, source),
    });
    const split = await sourceLoad.call(provided, source.locate, () => type.split?.(source.text(), splitContext));
    if (split) return { type: type.name, article: await readArticle(split, sourceLoad) };
  }
  if (!hasDotName(path)) {
    const hint = 'list it in "include" or move it into static/ to publish it as it is, or list it in "exclude"';
    sourceLoad.warn(
      new SiteError("this file is of no known type, so it is not published", { hint, grouped: true }),
      source.locate,
    );
  }
  return {};
}

/** What every record starts as. V8 is slow to add a field to a spread copy. */
function recordOf({ source, path, mount, terms }: LoadJob, digest: string): SourceRecord {
  return terms ? { source, path, mount, terms, digest } : { source, path, mount, digest };
}

function notes({ additions, costly, dependencies, isVolatile, diagnostics }: SourceLoad): Partial<SourceRecord> {
  const { assets } = additions;
  const { used } = costly;
  return {
    ...(used && { costly: used }),
    ...(assets.size > 0 && { assets: [...assets.values()] }),
    ...(dependencies.size > 0 && { dependencies: [...dependencies.values()] }),
    ...(isVolatile && { isVolatile }),
    ...(diagnostics.length > 0 && { diagnostics }),
  };
}

/** Loads one file, and gives its `WrittenRecord` as JSON. Faults are in the record. */
export function loadSource(runner: PluginRunner, job: LoadJob, digests: FileDigests): Promise<string> {
  const mount = mountAt(runner.setup, job.mount);
  const sourceLoad = new SourceLoad(runner, mount, job, digests, DirectiveHost);
  const source = new LazySource(sourceLoad);
  const encoder = new Encoder(mount.rendererIds);
  const { store } = runner;
  const start = store.size;
  return runner.within(mount, async () => {
    try {
      const made = await loadByType(sourceLoad, source);
      const slots = await sourceLoad.additions.slots(
        (plugin, work) => sourceLoad.call(plugin, source.locate, work),
        sourceLoad.diagnostics,
      );
      const loaded = settleMarkup(made, slots, sourceLoad);
      const pack = store.size > start && { pack: [store.packName, start, store.size] };
      return encoder.encode(Object.assign(recordOf(job, source.digest), loaded, notes(sourceLoad), pack));
    } catch (error) {
      const hint = 'an extension must keep plain data, or set "kept: false" on its section type';
      const fault =
        error instanceof NotPlainData ? new SiteError(`its loaded data holds ${error.message}`, { hint }) : error;
      sourceLoad.diagnostics.push(...diagnose(fault, undefined, source.locate));
      return encoder.encode(Object.assign(recordOf(job, ""), notes(sourceLoad)));
    }
  });
}
