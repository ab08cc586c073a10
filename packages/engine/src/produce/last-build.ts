import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isPure, takesPartInPlanning } from "@kitchensink/core/host";
import { readCheckedJson, writeCheckedJson } from "../cache/checked-files.ts";
import { manifestFile } from "../cache/folders.ts";
import type { SiteCache } from "../cache/site-cache.ts";
import { digestOf } from "../data/digest.ts";
import { signatureAt } from "../files/signature.ts";
import { type Dependency, type SourceFile, type SourceRecord, termsKey } from "../load/records.ts";
import { publicationsAround } from "../plan/publication-times.ts";
import { ChangeDetector } from "../session/change-detector.ts";
import type { Planned, Report } from "../session/single-run.ts";
import type { Setup } from "../setup/setup.ts";
import { surveyOutputs } from "../workers/findings.ts";
import type { Survey } from "../workers/survey.ts";
import { ruleOfKind } from "./make-output.ts";
import { journalOf } from "./manifest.ts";
import { type OutputFolder, WORK_FOLDER } from "./output-folder.ts";

/** All that a build's plan followed from, and what the build said. */
interface LastBuildSummary {
  /** Covers the fingerprint, the options, and the name and the digest of every source. */
  readonly key: string;
  /** Tells of an added or a removed source, with no need for the key. */
  readonly sourceCount: number;
  readonly dependencies: readonly Dependency[];
  readonly publications: ReturnType<typeof publicationsAround>;
  /** Of the manifest as that build left it. */
  readonly manifestSignature: string | undefined;
  readonly report: Report;
}

/** A site's own code that can reach the disk or a program by itself is not taken at its word that it is `pure`. */
const REACHES_OUTSIDE =
  /\b(?:from |import\(|require\(|getBuiltinModule\()"(?:node:)?(?:fs|fs\/promises|child_process)"/;

function plansPurely({ mounts, workerSetup }: Setup): boolean {
  if (REACHES_OUTSIDE.test(workerSetup.bundle?.code ?? "")) return false;
  return mounts.every(
    ({ registry: { layout, extensions } }) =>
      isPure(layout.definition) &&
      extensions.every(({ definition }) => isPure(definition) || !takesPartInPlanning(definition)),
  );
}

/** What loading and planning looked at besides the sources, and the plugins' files that targets copy. */
function dependenciesOf(records: readonly SourceRecord[], { plan, hashed }: Planned): Dependency[] {
  const all = new Map<string, Dependency>();
  const add = (dependency: Dependency): void => void all.set(dependency.join(), dependency);
  for (const { dependencies } of records) dependencies?.forEach(add);
  plan.dependencies.forEach(add);
  for (const { target, hash = null } of hashed) {
    const from = ruleOfKind(plan.ruleOf(target), "copy")?.from;
    if (from instanceof URL) add(["file", fileURLToPath(from), hash]);
  }
  return [...all.values()];
}

/** Lets a build end before it plans, where it can only arrive at the plan and the outputs of the one before. */
export class LastBuild {
  readonly #setup: Setup;
  readonly #cache: SiteCache;
  readonly #folder: OutputFolder;
  readonly #manifestFile: string;

  constructor(setup: Setup, cache: SiteCache, folder: OutputFolder, outDir: string) {
    this.#setup = setup;
    this.#cache = cache;
    this.#folder = folder;
    this.#manifestFile = manifestFile(outDir, setup.options);
  }

  /** What that build reported, if no input and no output has changed since. */
  async reportIfUnchanged(files: readonly SourceFile[], now: number, survey?: Survey): Promise<Report | undefined> {
    const note = readCheckedJson<LastBuildSummary>(this.#cache.files.lastBuild);
    if (!note) return undefined;
    const { digests } = this.#cache;
    const { last = -Infinity, next = Infinity } = note.publications;
    const hasSameInputs =
      last <= now &&
      now < next &&
      note.sourceCount === files.length &&
      !digests.isAnyEdited() &&
      note.key === this.#keyOf(files, ({ source }) => digests.of(source)) &&
      new ChangeDetector(this.#setup, digests).holds(note.dependencies);
    return hasSameInputs && (await this.#hasSameOutputs(note, survey)) ? note.report : undefined;
  }

  /** For a build that ended without an error, while it still holds the output folder's lock. */
  note(records: readonly SourceRecord[], planned: Planned, now: number, report: Report): void {
    const isRepeatable =
      plansPurely(this.#setup) &&
      records.every(({ isVolatile }) => !isVolatile) &&
      planned.hashed.every(({ hash }) => hash !== undefined);
    if (!isRepeatable) return;
    writeCheckedJson(this.#cache.files.lastBuild, {
      key: this.#keyOf(records, ({ digest }) => digest),
      sourceCount: records.length,
      dependencies: dependenciesOf(records, planned),
      publications: publicationsAround(records, now),
      manifestSignature: signatureAt(this.#manifestFile),
      report,
    } satisfies LastBuildSummary);
  }

  #keyOf<File extends SourceFile>(files: readonly File[], digestOfFile: (file: File) => string | undefined): string {
    const parts: unknown[] = [this.#cache.fingerprint, this.#setup.options.drafts === true];
    for (const file of files) parts.push(file.source, file.path, file.mount, termsKey(file), digestOfFile(file));
    return digestOf(parts.join("\0"));
  }

  async #hasSameOutputs({ manifestSignature }: LastBuildSummary, survey: Survey | undefined): Promise<boolean> {
    const manifest = this.#manifestFile;
    const changed = (await survey?.changedOutputs()) ?? surveyOutputs(manifest, this.#folder.root)?.changed;
    const isUnfinished = existsSync(journalOf(manifest)) || this.#folder.stat(WORK_FOLDER) !== undefined;
    return changed?.size === 0 && !isUnfinished && signatureAt(manifest) === manifestSignature;
  }
}
