import { readIfPresent } from "../files/replace-file.ts";
import type { StepFiles } from "../finish/update-step.ts";
import type { Plan } from "../plan/plan.ts";
import type { OutputUpdate } from "./output-update.ts";
import { OutputWriter } from "./output-writer.ts";
import { removableOutputs } from "./stale-outputs.ts";

/** Each batch costs one line of the journal, and is all that is held in memory. */
const FILES_AT_ONCE = 512;

/** Puts the files of one finishing step in the output folder, as the step gives them. */
export class StepWriter implements StepFiles {
  readonly #update: OutputUpdate;
  readonly #writer: OutputWriter;
  readonly #earlier: ReadonlySet<string>;
  readonly #given = new Set<string>();
  readonly #removed = new Set<string>();
  readonly #unwritten = new Map<string, string | Uint8Array>();

  constructor(earlier: readonly string[], update: OutputUpdate) {
    this.#update = update;
    this.#writer = new OutputWriter(update.pool.runner);
    this.#earlier = new Set(earlier);
  }

  read(file: string): Uint8Array | undefined {
    if (this.#given.has(file)) throw new Error(`it read ${file} after it had replaced it`);
    return this.#earlier.has(file) ? readIfPresent(this.#update.folder.pathOf(file)) : undefined;
  }

  change(file: string, contents: string | Uint8Array | undefined): void {
    if (contents === undefined) {
      this.#removed.add(file);
      return;
    }
    this.#removed.delete(file);
    this.#given.add(file);
    this.#unwritten.set(file, contents);
    if (this.#unwritten.size >= FILES_AT_ONCE) this.#write();
  }

  /** Removes what the step no longer has, and gives the files that it does. */
  finish(keepsOthers: boolean, plan: Plan): string[] {
    const { manifest, folder, changes, diagnostics } = this.#update;
    const stays = (file: string): boolean => !this.#removed.has(file) && (keepsOthers || this.#given.has(file));
    const all = [...new Set([...this.#earlier, ...this.#given])];
    const gone = all.filter((file) => !stays(file) && !plan.at(file));
    for (const file of gone) this.#unwritten.delete(file);
    const removed = removableOutputs(gone, manifest, folder, diagnostics);
    folder.remove(removed);
    changes.removed = changes.removed.concat(removed);
    this.#write();
    return all.filter(stays);
  }

  #write(): void {
    const { manifest, folder, changes } = this.#update;
    const places = [...this.#unwritten.keys()].map((file) => ({
      root: folder.root,
      file,
      present: folder.wasEmpty ? undefined : folder.stateOf(file, manifest.outputs.get(file)),
    }));
    manifest.announce(places.map(({ file, present }) => [file, present?.signature ?? ""]));
    for (const place of places) {
      folder.makeFolderFor(place.file);
      const { isWritten, digest, signature } = this.#writer.write(place, this.#unwritten.get(place.file) ?? "");
      manifest.set(place.file, { hash: "", digest, signature });
      if (isWritten) changes.written++;
    }
    this.#unwritten.clear();
  }
}
