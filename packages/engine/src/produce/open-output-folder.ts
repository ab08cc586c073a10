import { statSync } from "node:fs";
import { resolve } from "node:path";
import { cacheDirOf } from "../cache/folders.ts";
import { diagnose, Failure, failure } from "../diagnostics/from-error.ts";
import { isInside, realPath } from "../files/paths.ts";
import type { Plan } from "../plan/plan.ts";
import type { Setup } from "../setup/setup.ts";
import { OutputFolder, strayOutput } from "./output-folder.ts";

/** Refuses a folder that it would not be safe to write to. */
export function openOutputFolder(outDir: string, { build, mounts, options }: Setup): OutputFolder {
  const root = realPath(resolve(outDir));
  const sources = mounts.map(({ folder }) => realPath(resolve(build.srcDir, folder)));
  if (sources.includes(root)) {
    throw failure(`${outDir} holds the sources, so it cannot be the output folder too`, "give --outDir another folder");
  }
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw failure(`${outDir} is a file, so it cannot be the output folder`, "give --outDir a folder");
  }
  const around = [build.srcDir, process.cwd()].find((folder) => isInside(folder, resolve(outDir)));
  if (build.untrusted && around && !isInside(realPath(around), root)) {
    throw failure(
      `--untrusted does not follow ${outDir}, a link that may have come with the site`,
      "give --outDir a real folder",
    );
  }
  return new OutputFolder(root, [...sources, realPath(cacheDirOf(options))]);
}

export function checkTargetsFit({ targets }: Plan, folder: OutputFolder): void {
  const strays = targets.filter(({ file }) => !folder.mayTouch(file));
  if (strays.length === 0) return;
  throw new Failure(
    strays.flatMap(({ file, source }) =>
      diagnose(strayOutput(file), undefined, () => (source ? { file: source } : undefined)),
    ),
  );
}
