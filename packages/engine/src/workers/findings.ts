// The survey's thread imports this, and starts sooner for its importing nothing of core's.
import { lstatSync, readFileSync, type Stats, statSync } from "node:fs";
import { CacheFiles } from "../cache/cache-files.ts";
import { pathIn } from "../files/paths.ts";
import { signatureAt, signatureOf } from "../files/signature.ts";
import type { ManifestFile } from "../produce/manifest.ts";

/** Which files of a list have lost their signature. */
export interface ChangedFiles {
  readonly listSignature: string | undefined;
  readonly changed: ReadonlySet<string>;
}

const QUIETLY = { throwIfNoEntry: false };

function differs(stats: Stats | undefined, signature: string): boolean {
  return !stats || signatureOf(stats) !== signature;
}

/** The changed files of a list. After any fault it is `undefined`, and the build looks at each file itself. */
function findings(
  list: string,
  findChanged: () => readonly (readonly [string, ...string[]])[],
): ChangedFiles | undefined {
  try {
    return { listSignature: signatureAt(list), changed: new Set(findChanged().map((row) => row[0])) };
  } catch {
    return undefined;
  }
}

export function surveySources(cacheFolder: string, srcDir: string): ChangedFiles | undefined {
  const files = new CacheFiles(cacheFolder);
  return findings(files.digests, () =>
    files.readDigests().filter((entry) => differs(statSync(pathIn(srcDir, entry[0]), QUIETLY), entry[1])),
  );
}

export function surveyOutputs(manifestFile: string, outDir: string): ChangedFiles | undefined {
  return findings(manifestFile, () => {
    const { outputs }: ManifestFile = JSON.parse(readFileSync(manifestFile, "utf8"));
    return outputs.filter((row) => differs(lstatSync(`${outDir}/${row[0]}`, QUIETLY), row[3]));
  });
}
