import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { keptResult } from "../cache/kept-results.ts";
import { digestOf } from "../data/digest.ts";
import { WriteBuffer } from "../data/write-buffer.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { copyWritable } from "../files/place-file.ts";
import { EarlyReader, type EarlyReading, type EarlyReadingJob } from "../finish/early-reading.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { SentRequest } from "../workers/rule-transport.ts";
import { copiedFile, makeOutput, type OutputRequest, ruleOfKind } from "./make-output.ts";
import { WORK_FOLDER } from "./output-folder.ts";
import { type OutputPlace, OutputPlacer, type Placed } from "./output-placer.ts";

export interface OutputJob extends OutputPlace {
  readonly request: SentRequest;
  readonly hash: string | undefined;
  /** Where the cache keeps the result, for a costly renderer. */
  readonly keptAt: string | undefined;
  readonly reading: EarlyReadingJob | undefined;
}

/** An output, or a file of a finishing step, that is made and not yet on disk. */
export interface WriteJob extends OutputPlace {
  readonly contents: string | Uint8Array;
  /** The digest of `contents`, where that is known already. */
  readonly digest?: string | undefined;
  /** Present where a finishing step reads the output, with the index of the output's mount. */
  readonly reading?: { readonly job: EarlyReadingJob; readonly mount: number } | undefined;
}

export interface Written extends Placed {
  /** What each pure reader of the finishing steps found in the output. */
  readonly readings?: readonly (EarlyReading | undefined)[] | undefined;
}

export type OutputResult = Written | { readonly diagnostics: readonly Diagnostic[] };

/** False for an output that needs no more work: one that failed, or a file that was copied. */
export function isMade(output: WriteJob | OutputResult): output is WriteJob {
  return "contents" in output;
}

/** Makes outputs on one thread, shows them to the finishing steps, and writes them. */
export class OutputWriter {
  readonly #runner: PluginRunner;
  readonly #buffer = new WriteBuffer();
  #placer: OutputPlacer | undefined;
  #reader: EarlyReader | undefined;

  constructor(runner: PluginRunner) {
    this.#runner = runner;
  }

  // A batch is all made, then all read, then all written: work that takes turns evicts the other's caches.

  async make(
    jobs: readonly OutputJob[],
    receive: (request: SentRequest) => OutputRequest,
  ): Promise<(WriteJob | OutputResult)[]> {
    const outputs: (WriteJob | OutputResult)[] = [];
    for (const job of jobs) outputs.push(await this.#make(receive(job.request), job).catch(failed));
    return outputs;
  }

  /** Shows outputs to the finishing steps that read them, and writes them. */
  async readAndWrite(outputs: readonly (WriteJob | OutputResult)[]): Promise<OutputResult[]> {
    const readings: Written["readings"][] = [];
    for (const output of outputs)
      readings.push(isMade(output) && output.reading ? await this.#read(output) : undefined);
    this.#reader?.flush();
    return outputs.map((output, index) => {
      const result = isMade(output) ? this.write(output) : output;
      return readings[index] && "digest" in result ? { ...result, readings: readings[index] } : result;
    });
  }

  write(job: WriteJob): OutputResult {
    try {
      const bytes = this.#bytesOf(job.contents);
      return this.#place(job, job.digest ?? digestOf(bytes), (path) => writeFileSync(path, bytes));
    } catch (error) {
      return failed(error);
    }
  }

  async #make(request: OutputRequest, job: OutputJob): Promise<WriteJob | OutputResult> {
    const { root, file, present, isStaged, keptAt } = job;
    const copy = ruleOfKind(request.rule, "copy");
    const digest = copy && job.hash;
    const original = copy && copiedFile(this.#runner, copy);
    if (original && digest) return this.#place(job, digest, (to) => copyWritable(original, to));
    const make = (): Promise<string | Uint8Array> => makeOutput(this.#runner, request);
    const contents = await (keptAt ? keptResult(keptAt, make) : make());
    return {
      root,
      file,
      present,
      isStaged,
      contents,
      digest,
      reading: job.reading && { job: job.reading, mount: request.mount },
    };
  }

  /** Good until the next call. */
  #bytesOf(contents: string | Uint8Array): Uint8Array {
    if (typeof contents !== "string") return contents;
    this.#buffer.add(contents);
    return this.#buffer.take();
  }

  #read({ root, contents, reading }: WriteJob): Promise<Written["readings"]> | undefined {
    this.#reader ??= new EarlyReader(this.#runner, join(root, WORK_FOLDER));
    return reading && this.#reader.read(contents, reading.mount, reading.job);
  }

  #place(place: OutputPlace, digest: string, fill: (path: string) => void): Placed {
    this.#placer ??= new OutputPlacer(place.root);
    return this.#placer.place(place, digest, fill);
  }
}

function failed(error: unknown): OutputResult {
  return { diagnostics: diagnose(error) };
}
