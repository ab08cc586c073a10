import { chmodSync, constants, copyFileSync, lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { type Diagnostic, SiteError } from "@kitchensink/core";
import { keptResult } from "../cache/kept-results.ts";
import { digestOf } from "../data/digest.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { errorCode } from "../files/paths.ts";
import { signatureOf } from "../files/signature.ts";
import type { Host } from "../host.ts";
import type { SentOrder } from "../workers/rule-transport.ts";
import { copiedFile, makeOutput, type Order, ruleOfKind } from "./make-output.ts";
import { type FileState, OutputFolder, WORK_FOLDER } from "./output-folder.ts";

export interface OutputPlace {
  /** The output folder, with links followed. */
  readonly root: string;
  readonly file: string;
  /** What is there now. */
  readonly present: FileState | undefined;
}

export interface OutputJob extends OutputPlace {
  readonly order: SentOrder;
  readonly hash: string | undefined;
  /** Where the cache keeps the result, for a costly renderer. */
  readonly keptAt: string | undefined;
}

export interface Written extends FileState {
  readonly isWritten: boolean;
}

export type OutputResult = Written | { readonly diagnostics: readonly Diagnostic[] };

/** Puts outputs in place, each whole or not at all, and only where its bytes differ. */
export class OutputWriter {
  readonly #host: Host;
  #folder: OutputFolder | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  async produce(order: Order, job: OutputJob): Promise<OutputResult> {
    try {
      const copy = ruleOfKind(order.rule, "copy");
      const original = copy && job.hash && copiedFile(this.#host, copy);
      if (original) return this.#place(job, job.hash as string, (temporary) => copyWritable(original, temporary));
      const make = (): Promise<string | Uint8Array> => makeOutput(this.#host, order);
      return this.write(job, await (job.keptAt ? keptResult(job.keptAt, make) : make()));
    } catch (error) {
      // A full disk fails every job in the same way, and one message is enough.
      return { diagnostics: diagnose(error) };
    }
  }

  write(place: OutputPlace, contents: string | Uint8Array): Written {
    const bytes = typeof contents === "string" ? Buffer.from(contents) : contents;
    return this.#place(place, digestOf(bytes), (temporary) => writeFileSync(temporary, bytes));
  }

  #place({ root, file, present }: OutputPlace, digest: string, fill: (temporary: string) => void): Written {
    if (present?.digest === digest) return { digest, signature: present.signature, isWritten: false };
    this.#folder ??= new OutputFolder(root, []);
    const path = this.#folder.pathOf(file);
    const temporary = `${root}/${WORK_FOLDER}/${threadId}`;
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

/** A read-only source must not give an output that the next build cannot replace. */
function copyWritable(from: string, to: string): void {
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, 0o644);
}

function moveIntoPlace(temporary: string, path: string): void {
  try {
    renameSync(temporary, path);
  } catch (error) {
    if (errorCode(error) !== "EXDEV") throw error;
    // Part of the output folder is another disk.
    const beside = join(dirname(path), `.${basename(path)}.partial`);
    copyFileSync(temporary, beside);
    renameSync(beside, path);
  }
}
