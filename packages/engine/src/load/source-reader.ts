import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { decodeText, LIMITS, SiteError, type SourceReader, type Stored } from "@kitchensink/core";
import { digestOf, digestOfFile } from "../data/digest.ts";
import type { Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";
import { pathIn } from "../files/paths.ts";
import { sourceHandle } from "./source-handle.ts";
import type { SourceLoad } from "./source-load.ts";

const probe = Buffer.allocUnsafe(64 * 1024);

/** Most sources fit in one read, which spares asking for their size. */
function readIfSmall(file: string): Buffer | undefined {
  const descriptor = openSync(file, "r");
  try {
    const size = readSync(descriptor, probe);
    const isWhole = size < probe.length && readSync(descriptor, probe, size, 1, null) === 0;
    return isWhole ? Buffer.from(probe.subarray(0, size)) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a source at most once, and only as far as its file type asks. */
export class LazySource implements SourceReader {
  readonly #sourceLoad: SourceLoad;
  readonly #file: string;
  #bytes: Uint8Array | undefined;
  #text: string | undefined;
  #digest: string | undefined;

  constructor(sourceLoad: SourceLoad) {
    this.#sourceLoad = sourceLoad;
    this.#file = pathIn(sourceLoad.runner.setup.build.srcDir, sourceLoad.file.source);
    this.#bytes = sourceLoad.runner.provider.unsaved(this.#file);
  }

  get digest(): string {
    this.#digest ??= this.#bytes ? digestOf(this.#bytes) : digestOfFile(this.#file);
    return this.#digest;
  }

  get contents(): Stored {
    return sourceHandle(this.#sourceLoad.file.source, this.digest);
  }

  readonly bytes = (): Uint8Array => {
    this.#bytes ??= readFileSync(this.#file);
    return this.#bytes;
  };

  /** The first file type to ask is not charged for the reading, which serves them all. */
  readonly text = (): string => this.#text ?? this.#sourceLoad.runner.stopwatch.pause(() => this.#readText());

  #readText(): string {
    this.#bytes ??= readIfSmall(this.#file);
    if ((this.#bytes?.length ?? statSync(this.#file).size) > LIMITS.articleBytes) {
      throw new SiteError(
        `this file is larger than the limit of ${LIMITS.articleBytes / 2 ** 20} MiB for a text source`,
        {
          hint: "split it, or put it in static/ to publish it as it is",
        },
      );
    }
    const { text, warning } = decodeText(this.bytes());
    if (warning) this.#sourceLoad.warn(new SiteError(warning, { hint: "save it as UTF-8" }), this.locate);
    this.#text = text;
    return text;
  }

  readonly locate: Locate = ({ offset, length }) => {
    const file = this.#sourceLoad.file.source;
    return offset === undefined ? { file } : locationIn(file, this.#text ?? "", offset, length);
  };
}
