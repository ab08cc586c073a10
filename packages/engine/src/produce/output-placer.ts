import { lstatSync, mkdirSync, rmSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { SiteError } from "@kitchensink/core";
import { errorCode } from "../files/paths.ts";
import { moveIntoPlace } from "../files/place-file.ts";
import { signatureOf } from "../files/signature.ts";
import { type FileState, OutputFolder, STAGE_FOLDER, WORK_FOLDER } from "./output-folder.ts";

/** Where an output goes. */
export interface OutputPlace {
  /** The output folder, with links followed. */
  readonly root: string;
  readonly file: string;
  /** What is there now. */
  readonly present: FileState | undefined;
  /** Whether its folder is one of the `StagedFolders`. */
  readonly isStaged: boolean;
}

export interface Placed extends FileState {
  readonly isWritten: boolean;
}

/** Puts one thread's outputs in an output folder, each whole or not at all, and only where its bytes differ. */
export class OutputPlacer {
  readonly #folder: OutputFolder;
  readonly #stage: OutputFolder;
  readonly #temporary: string;

  constructor(root: string) {
    // Each thread has a folder of its own, as the system lets one at a time add a name to a folder.
    const ownFolder = `${root}/${WORK_FOLDER}/${threadId}`;
    this.#folder = new OutputFolder(root, []);
    this.#stage = new OutputFolder(this.#folder.pathOf(STAGE_FOLDER), []);
    this.#temporary = `${ownFolder}/output`;
    for (const folder of [ownFolder, this.#stage.root]) mkdirSync(folder, { recursive: true });
  }

  /** `fill` writes the output, whose bytes have this `digest`, to the path that it is given. */
  place({ file, present, isStaged }: OutputPlace, digest: string, fill: (path: string) => void): Placed {
    if (present?.digest === digest) return { digest, signature: present.signature, isWritten: false };
    const folder = isStaged ? this.#stage : this.#folder;
    const path = folder.pathOf(file);
    const filled = isStaged ? path : this.#temporary;
    try {
      folder.makeFolderFor(file);
      fill(filled);
      if (!isStaged) moveIntoPlace(filled, path);
    } catch (error) {
      if (!["EISDIR", "ENOTDIR", "EEXIST"].includes(errorCode(error) ?? "")) {
        rmSync(filled, { force: true });
        throw error;
      }
      throw new SiteError(`${this.#folder.pathOf(file)} cannot be written: something of yours is in its way`, {
        hint: "move the file or folder that has its name, or the name of its folder",
      });
    }
    return { digest, signature: signatureOf(lstatSync(path)), isWritten: true };
  }
}
