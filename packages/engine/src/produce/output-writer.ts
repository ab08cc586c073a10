import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { type Diagnostic, SiteError } from "@kitchensink/core";
import { keptResult } from "../cache/kept-results.ts";
import { digestOf } from "../data/digest.ts";
import { toShortLivedBytes } from "../data/to-bytes.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { errorCode } from "../files/paths.ts";
import { copyWritable, moveIntoPlace } from "../files/place-file.ts";
import { signatureOf } from "../files/signature.ts";
import { EarlyReader, type EarlyReading, type EarlyReadingJob } from "../finish/early-reading.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { SentRequest } from "../workers/rule-transport.ts";
import { copiedFile, makeOutput, type OutputRequest, ruleOfKind } from "./make-output.ts";
import { type FileState, OutputFolder, WORK_FOLDER } from "./output-folder.ts";

export interface OutputPlace {
  /** The output folder, with links followed. */
  readonly root: string;
  readonly file: string;
  /** What is there now. */
  readonly present: FileState | undefined;
}

export interface OutputJob extends OutputPlace {
  readonly request: SentRequest;
  readonly hash: string | undefined;
  /** Where the cache keeps the result, for a costly renderer. */
  readonly keptAt: string | undefined;
  readonly reading: EarlyReadingJob | undefined;
}

/** A file of a finishing step. */
export interface WriteJob extends OutputPlace {
  readonly bytes: Uint8Array;
}

export interface Written extends FileState {
  readonly isWritten: boolean;
  /** What each pure reader of the finishing steps found in the output. */
  readonly readings?: readonly (EarlyReading | undefined)[] | undefined;
}

export type OutputResult = Written | { readonly diagnostics: readonly Diagnostic[] };

/** An output that is not yet on disk. */
interface MadeOutput {
  write(): OutputResult;
  /** Shows it to the finishing steps. */
  read?(): Promise<Written["readings"]>;
  readings?: Written["readings"];
}

/** Puts outputs in place, each whole or not at all, and only where its bytes differ. */
export class OutputWriter {
  readonly #runner: PluginRunner;
  #folder: OutputFolder | undefined;
  #reader: EarlyReader | undefined;

  constructor(runner: PluginRunner) {
    this.#runner = runner;
  }

  /** Makes all the outputs, reads them all, then writes them all: work that takes turns evicts the other's caches. */
  async produce(jobs: readonly OutputJob[], receive: (request: SentRequest) => OutputRequest): Promise<OutputResult[]> {
    const outputs: MadeOutput[] = [];
    for (const job of jobs)
      outputs.push(await this.#make(receive(job.request), job).catch((error) => ({ write: () => failed(error) })));
    for (const output of outputs) if (output.read) output.readings = await output.read();
    this.#reader?.flush();
    return outputs.map(({ write, readings }) => attempt(readings ? () => ({ ...write(), readings }) : write));
  }

  writeAll(jobs: readonly WriteJob[]): OutputResult[] {
    return jobs.map((job) => attempt(() => this.#write(job, job.bytes)));
  }

  #write(place: OutputPlace, bytes: Uint8Array, knownDigest?: string): Written {
    return this.#place(place, knownDigest ?? digestOf(bytes), (temporary) => writeFileSync(temporary, bytes));
  }

  async #make(request: OutputRequest, job: OutputJob): Promise<MadeOutput> {
    const copy = ruleOfKind(request.rule, "copy");
    const digest = copy && job.hash;
    const original = copy && copiedFile(this.#runner, copy);
    if (original && digest) return { write: () => this.#place(job, digest, (to) => copyWritable(original, to)) };
    const make = (): Promise<string | Uint8Array> => makeOutput(this.#runner, request);
    const bytes = toShortLivedBytes(await (job.keptAt ? keptResult(job.keptAt, make) : make()));
    const write = (): Written => this.#write(job, bytes, digest);
    const { reading } = job;
    if (!reading) return { write };
    this.#reader ??= new EarlyReader(this.#runner, join(job.root, WORK_FOLDER));
    const reader = this.#reader;
    return { write, read: () => reader.read(bytes, request.mount, reading) };
  }

  #open(root: string): OutputFolder {
    // Each thread has a folder of its own, as the system lets one at a time add a name to a folder.
    mkdirSync(`${root}/${WORK_FOLDER}/${threadId}`, { recursive: true });
    return new OutputFolder(root, []);
  }

  #place({ root, file, present }: OutputPlace, digest: string, fill: (temporary: string) => void): Written {
    if (present?.digest === digest) return { digest, signature: present.signature, isWritten: false };
    this.#folder ??= this.#open(root);
    const path = this.#folder.pathOf(file);
    const temporary = `${root}/${WORK_FOLDER}/${threadId}/output`;
    try {
      this.#folder.makeFolderFor(file);
      fill(temporary);
      moveIntoPlace(temporary, path);
    } catch (error) {
      rmSync(temporary, { force: true });
      if (!["EISDIR", "ENOTDIR", "EEXIST"].includes(errorCode(error) ?? "")) throw error;
      throw new SiteError(`${path} cannot be written: something of yours is in its way`, {
        hint: "move the file or folder that has its name, or the name of its folder",
      });
    }
    return { digest, signature: signatureOf(lstatSync(path)), isWritten: true };
  }
}

function attempt(write: () => OutputResult): OutputResult {
  try {
    return write();
  } catch (error) {
    return failed(error);
  }
}

function failed(error: unknown): OutputResult {
  return { diagnostics: diagnose(error) };
}
