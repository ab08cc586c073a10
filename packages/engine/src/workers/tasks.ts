import { FileDigests } from "../cache/file-digests.ts";
import { type InspectJob, type InspectResult, inspectPage } from "../check/inspect-page.ts";
import { loadSource } from "../load/load-source.ts";
import type { LoadJob } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { type OutputJob, type OutputResult, OutputWriter, type WriteJob } from "../produce/output-writer.ts";
import { RuleReceiver } from "./rule-transport.ts";

/** The kinds of work that any thread can do. */
export interface Tasks {
  readonly load: { job: LoadJob; result: string };
  readonly produce: { job: OutputJob; result: OutputResult };
  readonly write: { job: WriteJob; result: OutputResult };
  readonly check: { job: InspectJob; result: InspectResult };
}

export type TaskName = keyof Tasks;

export interface Batch<Name extends TaskName = TaskName> {
  readonly task: Name;
  readonly jobs: readonly Tasks[Name]["job"][];
}

export interface BatchResult<Name extends TaskName = TaskName> {
  readonly results: readonly Tasks[Name]["result"][];
  readonly pluginTimes: Readonly<Record<string, number>>;
  readonly isCacheDamaged: boolean;
}

export type BatchRunner = <Name extends TaskName>(batch: Batch<Name>) => Promise<BatchResult<Name>>;

async function inTurn<Job, Result>(jobs: readonly Job[], run: (job: Job) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const job of jobs) results.push(await run(job));
  return results;
}

/** Runs batches on this thread. Every thread has the same code, so the number of jobs cannot change a byte. */
export function batchRunner(runner: PluginRunner): BatchRunner {
  const digests = new FileDigests(runner.setup);
  const rules = new RuleReceiver(runner.setup);
  const writer = new OutputWriter(runner);
  const tasks: { [Name in TaskName]: (jobs: readonly Tasks[Name]["job"][]) => Promise<Tasks[Name]["result"][]> } = {
    load: (files) => inTurn(files, (file) => loadSource(runner, file, digests)),
    produce: async (jobs) => writer.readAndWrite(await writer.make(jobs, (request) => rules.receive(request))),
    write: (jobs) => writer.readAndWrite(jobs),
    check: (requests) => inTurn(requests, (request) => inspectPage(runner, rules.receive(request))),
  };
  return async ({ task, jobs }) => {
    const results = await tasks[task](jobs);
    runner.store.flush();
    return { results, pluginTimes: runner.stopwatch.take(), isCacheDamaged: runner.store.isDamaged };
  };
}
