import { Failure } from "../diagnostics/from-error.ts";
import { readIfPresent } from "../files/replace-file.ts";
import type { StepFiles } from "../finish/update-step.ts";
import type { Plan } from "../plan/plan.ts";
import type { OutputUpdate } from "./output-update.ts";
import { type OutputResult, OutputWriter, type WriteJob } from "./output-writer.ts";
import { StagedFolders } from "./staged-folders.ts";
import { removableOutputs } from "./stale-outputs.ts";

/** Each batch costs one line of the journal. */
const FILES_AT_ONCE = 256;
/** Bounds what waits in memory for a worker that cannot keep up. */
const MAX_BATCHES_AHEAD = 32;

/** Puts the files of one finishing step in the output folder. Where there is a worker, it writes while the step works. */
export class StepWriter implements StepFiles {
  readonly #update: OutputUpdate;
  readonly #writer: OutputWriter;
  readonly #staged: StagedFolders;
  readonly #earlier: ReadonlySet<string>;
  readonly #given = new Set<string>();
  readonly #removed = new Set<string>();
  #unwritten = new Map<string, string | Uint8Array>();
  readonly #sent: Promise<void>[] = [];

  constructor(earlier: readonly string[], update: OutputUpdate) {
    this.#update = update;
    this.#writer = new OutputWriter(update.pool.runner);
    this.#staged = new StagedFolders(update.folder);
    this.#earlier = new Set(earlier);
  }

  read(file: string): Uint8Array | undefined {
    if (this.#given.has(file)) throw new Error(`it read ${file} after it had replaced it`);
    return this.#earlier.has(file) ? readIfPresent(this.#update.folder.pathOf(file)) : undefined;
  }

  async change(file: string, contents: string | Uint8Array | undefined): Promise<void> {
    if (contents === undefined) return void this.#removed.add(file);
    // The later contents of a file that is given twice must be written last.
    if (this.#given.has(file)) await Promise.all(this.#sent.splice(0));
    this.#removed.delete(file);
    this.#given.add(file);
    this.#unwritten.set(file, contents);
    if (this.#unwritten.size >= FILES_AT_ONCE) this.#send();
    if (this.#sent.length > MAX_BATCHES_AHEAD) await this.#sent.shift();
  }

  /** Removes what the step no longer has, and gives the files that it does. */
  async finish(keepsOthers: boolean, plan: Plan): Promise<string[]> {
    const { manifest, folder, changes, diagnostics } = this.#update;
    // With no file to remove first, the last ones need not wait for the worker's.
    if (this.#earlier.size + this.#removed.size === 0) this.#writeHere(this.#takeJobs());
    await Promise.all(this.#sent);
    this.#staged.moveIntoPlace();
    const stays = (file: string): boolean => !this.#removed.has(file) && (keepsOthers || this.#given.has(file));
    const all = [...this.#earlier, ...[...this.#given].filter((file) => !this.#earlier.has(file))];
    const gone = all.filter((file) => !stays(file) && !plan.at(file));
    for (const file of gone) this.#unwritten.delete(file);
    const removed = removableOutputs(gone, manifest, folder, diagnostics);
    folder.remove(removed);
    changes.removed = changes.removed.concat(removed);
    this.#writeHere(this.#takeJobs());
    return all.filter(stays);
  }

  #send(): void {
    this.#staged.chooseFor([...this.#unwritten.keys()]);
    const jobs = this.#takeJobs();
    const worker = this.#update.pool.firstWorker;
    if (!worker) {
      this.#writeHere(jobs);
      return;
    }
    // Only the names wait for the answer, so that the contents are freed at once.
    const files = jobs.map(({ file }) => file);
    const sent = worker.run({ task: "write", jobs }).then(({ results }) => this.#record(files, results));
    // Its failure is thrown where it is awaited, unless the step has failed first.
    sent.catch(() => {});
    this.#sent.push(sent);
  }

  #takeJobs(): WriteJob[] {
    const { manifest, folder } = this.#update;
    const jobs = [...this.#unwritten].map(([file, contents]) => ({
      root: folder.root,
      file,
      present: folder.wasEmpty ? undefined : folder.stateOf(file, manifest.outputs.get(file)),
      isStaged: this.#staged.holds(file),
      contents,
    }));
    // A long-lived map that is cleared keeps what it held alive until V8's next full collection.
    this.#unwritten = new Map();
    manifest.announce(jobs.map(({ file, present }) => [file, present?.signature ?? ""]));
    for (const { file, isStaged } of jobs) if (!isStaged) folder.makeFolderFor(file);
    return jobs;
  }

  #writeHere(jobs: readonly WriteJob[]): void {
    const files = jobs.map(({ file }) => file);
    const results = jobs.map((job) => this.#writer.write(job));
    this.#record(files, results);
  }

  #record(files: readonly string[], results: readonly OutputResult[]): void {
    const { manifest, changes } = this.#update;
    for (const [index, result] of results.entries()) {
      if ("diagnostics" in result) throw new Failure([...result.diagnostics]);
      manifest.set(files[index] as string, { hash: "", digest: result.digest, signature: result.signature });
      if (result.isWritten) changes.written++;
    }
  }
}
