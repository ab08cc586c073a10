import { resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { SessionOptions } from "../options.ts";
import { createSetup, type SetupResult } from "../setup/create-setup.ts";
import { type DatedPlan, Session } from "./session.ts";

/** Keeps a session for a server or an editor: work on it takes turns, and what an update throws is a diagnostic. */
export class LongRun {
  readonly options: SessionOptions;
  /** Absent where the configuration or a plugin is broken. */
  readonly session: Session | undefined;
  /** Absolute paths of the files that the setup rests on. When one changes, a new run must start. */
  readonly setupFiles: readonly string[];
  readonly #setupDiagnostics: readonly Diagnostic[];
  readonly #copyUnsaved: () => void;
  #thrown: readonly Diagnostic[] = [];
  #lastTurn: Promise<unknown> = Promise.resolve();

  static async start(given: SessionOptions): Promise<LongRun> {
    // The caller's map may change during an update, so the session reads a copy, which changes only between them.
    const unsaved = new Map<string, string>();
    function copyUnsaved(): void {
      unsaved.clear();
      for (const [path, text] of given.unsaved ?? []) unsaved.set(resolve(path), text);
    }
    copyUnsaved();
    const options = { ...given, unsaved: given.unsaved && unsaved };
    return new LongRun(options, await createSetup(options), copyUnsaved);
  }

  private constructor(
    options: SessionOptions,
    { setup, diagnostics, files, settingsFiles }: SetupResult,
    copyUnsaved: () => void,
  ) {
    this.options = options;
    this.session = setup && new Session(setup);
    this.setupFiles = [...files, ...settingsFiles];
    this.#setupDiagnostics = diagnostics;
    this.#copyUnsaved = copyUnsaved;
  }

  diagnostics(): Diagnostic[] {
    return [...this.#setupDiagnostics, ...(this.session?.diagnostics() ?? []), ...this.#thrown];
  }

  /** Runs `work` once all that was asked for earlier is over. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastTurn.then(work);
    this.#lastTurn = result.catch(() => {});
    return result;
  }

  /** Updates the session, as `Session.update` does. `onChange` runs in the same turn, unless all is as it was. */
  update(changed: readonly string[] | undefined, onChange?: () => void): Promise<boolean> {
    return this.inTurn(async () => {
      const { session, options } = this;
      if (!session) return false;
      this.#copyUnsaved();
      let hasChanged = true;
      try {
        // After an update that threw, nothing is known to be current.
        hasChanged = await session.update(options.now ?? Date.now(), this.#thrown.length > 0 ? undefined : changed);
        hasChanged ||= this.#thrown.length > 0;
        this.#thrown = [];
      } catch (error) {
        this.#thrown = diagnose(error);
      }
      // Most updates load one file, and an idle worker holds much memory.
      await session.pool.stopWorkers();
      if (hasChanged) onChange?.();
      return hasChanged;
    });
  }

  /** Does `Session.loadEdits`, and in the same turn lends `use` the plan that it gives. */
  withEdits<Result>(
    changed: readonly string[],
    use: (session: Session, planned: DatedPlan) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.inTurn(async () => {
      const { session } = this;
      if (!session || this.#thrown.length > 0) return undefined;
      this.#copyUnsaved();
      // The update that follows meets the same fault, and reports it.
      const planned = await session.loadEdits(changed).catch(() => undefined);
      return planned && use(session, planned);
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.session?.pool.close());
  }
}
