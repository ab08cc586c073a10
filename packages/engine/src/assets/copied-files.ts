import { parse } from "node:path";
import { digestOf, nameDigest } from "../data/digest.ts";
import { pathFrom } from "../files/paths.ts";
import type { InputLog } from "./input-log.ts";
import { type AssetOutput, assetDestination, HASH_LENGTH, readAsset } from "./published-assets.ts";

/** The fonts, images and other files that a bundle names. Each is published as it is, under a hashed name. */
export class CopiedFiles {
  readonly #srcDir: string;
  readonly #inputs: InputLog;
  readonly #destinations = new Map<string, string>();

  constructor(srcDir: string, inputs: InputLog) {
    this.#srcDir = srcDir;
    this.#inputs = inputs;
  }

  get outputs(): AssetOutput[] {
    const files = [...this.#destinations].sort(([a], [b]) => (a < b ? -1 : 1));
    return files.map(([file, destination]) => ({ destination, file: pathFrom(this.#srcDir, file) }));
  }

  /** Publishes the file at an absolute path, and gives its destination. */
  add(file: string): string {
    const { name, ext } = parse(file);
    const hash = nameDigest(digestOf(readAsset(file, this.#inputs)), HASH_LENGTH);
    const destination = assetDestination(`${name}-${hash}${ext}`);
    this.#destinations.set(file, destination);
    return destination;
  }

  /** As `add`, but gives the link from a bundled script or stylesheet, which all lie in the same folder. */
  linkTo(file: string): string {
    return this.add(file).replace(/.*\//, "./");
  }
}
