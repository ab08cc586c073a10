// The survey's thread imports this, and starts sooner for its importing nothing of core's.
import { lstatSync, readFileSync } from "node:fs";
import { signatureAt, signatureOf } from "../files/signature.ts";
import type { ManifestFile } from "./manifest.ts";

export interface ChangedOutputs {
  /** Of the manifest that lists them. */
  readonly manifestSignature: string | undefined;
  readonly files: ReadonlySet<string>;
}

/**
 * The outputs that have lost their signature. `undefined` where anything goes wrong: a build then looks at each file
 * as it needs it, and reports the fault.
 */
export function findChangedOutputs(manifestFile: string, outDir: string): ChangedOutputs | undefined {
  try {
    const manifestSignature = signatureAt(manifestFile);
    const { outputs }: ManifestFile = JSON.parse(readFileSync(manifestFile, "utf8"));
    const changed = outputs.filter((row) => {
      const stats = lstatSync(`${outDir}/${row[0]}`, { throwIfNoEntry: false });
      return !stats || signatureOf(stats) !== row[3];
    });
    return { manifestSignature, files: new Set(changed.map(([file]) => file)) };
  } catch {
    return undefined;
  }
}
