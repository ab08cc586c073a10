import { appendFileSync, mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { checkedLine, readCheckedLines } from "../cache/checked-lines.ts";
import type { Fingerprint } from "../cache/fingerprint.ts";
import { failure } from "../diagnostics/from-error.ts";
import { staysInside } from "../files/paths.ts";
import { readIfPresent, replaceFile } from "../files/replace-file.ts";
import type { Readings } from "../finish/readings.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import { type Output, type OutputRow, OutputTable } from "./output-table.ts";

/** Later releases must read this format too: without it they could not remove what this one wrote. */
const FORMAT = 1;

export interface StepRecord {
  /** The fingerprint under which the step read the outputs. Empty where the cache was off. */
  readonly outputsKey: string;
  readonly textKey: string;
  readonly files: readonly string[];
  /** Covers the digests of the step's files. This and `readingsByReader` may be absent from an earlier release's. */
  readonly filesKey?: string;
  readonly readingsByReader?: Readonly<Record<string, Readings>>;
}

export interface ManifestFile {
  readonly format: number;
  readonly fingerprint?: Fingerprint;
  readonly outputs: readonly OutputRow[];
  readonly steps: Readonly<Record<string, StepRecord>>;
}

/** A file that a build was about to write, with the signature that it had before, or `""`. */
export type PendingWrite = readonly [file: string, signature: string];

/** Holds the pending writes of builds that have not finished. */
export function journalOf(manifestFile: string): string {
  return `${manifestFile}.pending`;
}

/** What our builds wrote in one output folder. With no file, it knows of this build alone. */
export class Manifest {
  outputs: OutputTable;
  readonly steps = new Map<string, StepRecord>();
  /** Noted by builds that did not finish. */
  readonly pendingWrites = new Map<string, string>();
  fingerprint: Fingerprint | undefined;
  /** Whether a build of ours has written to the folder. */
  exists = false;
  hasChanged = false;
  readonly #file: string | undefined;

  constructor(file: string | undefined, plan: Plan, diagnostics: Diagnostic[]) {
    this.#file = file;
    this.outputs = new OutputTable(plan);
    if (!file) return;
    const text = readIfPresent(file)?.toString();
    if (text !== undefined && !this.#read(text, file, plan)) {
      const message = "the list of earlier outputs is damaged, so those that are no longer targets stay";
      diagnostics.push({ severity: "warning", message, hint: "build once more with --clean", location: { file } });
    }
    this.#readPendingWrites(readIfPresent(journalOf(file)));
  }

  set(file: string | PlannedTarget, output: Output): void {
    const known = this.outputs.get(file);
    if (known?.hash === output.hash && known.signature === output.signature) return;
    this.outputs.set(file, output);
    this.hasChanged = true;
  }

  forget(file: string): void {
    this.outputs.set(file, undefined);
    this.pendingWrites.delete(file);
    this.hasChanged = true;
  }

  /** Comes before any of the files is written, so that a build that is killed loses track of none. */
  announce(pendingWrites: readonly PendingWrite[]): void {
    if (!this.#file || pendingWrites.length === 0) return;
    mkdirSync(dirname(this.#file), { recursive: true });
    // The line end in front closes a line that a kill cut short.
    appendFileSync(journalOf(this.#file), `\n${checkedLine(JSON.stringify(pendingWrites))}`);
  }

  save(fingerprint: Fingerprint | undefined): void {
    if (!this.#file) return;
    if (this.hasChanged || !this.exists) {
      const outputs = this.outputs.rows();
      const written: ManifestFile = { format: FORMAT, fingerprint, outputs, steps: Object.fromEntries(this.steps) };
      replaceFile(this.#file, JSON.stringify(written));
    }
    rmSync(journalOf(this.#file), { force: true });
  }

  #read(text: string, file: string, plan: Plan): boolean {
    let written: ManifestFile;
    try {
      written = JSON.parse(text);
      if (written.format === FORMAT) this.#adopt(written, plan);
    } catch {
      return false;
    }
    if (written.format > FORMAT) {
      throw failure("a later release of Kitchen Sink wrote this manifest", "upgrade, or remove the file", { file });
    }
    return this.exists;
  }

  #adopt({ outputs, steps, fingerprint }: ManifestFile, plan: Plan): void {
    this.outputs = new OutputTable(plan, outputs);
    for (const [name, step] of Object.entries(steps))
      this.steps.set(name, { ...step, files: step.files.filter(staysInside) });
    this.fingerprint = fingerprint;
    this.exists = true;
  }

  #readPendingWrites(journal: Buffer | undefined): void {
    for (const line of journal?.toString().split("\n") ?? []) {
      const [intact] = readCheckedLines(Buffer.from(`${line}\n`)) ?? [];
      for (const [file, signature] of JSON.parse(intact?.toString() ?? "[]") as PendingWrite[]) {
        if (!this.pendingWrites.has(file)) this.pendingWrites.set(file, signature);
      }
    }
  }
}
