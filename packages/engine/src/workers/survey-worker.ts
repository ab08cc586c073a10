import { lstatSync, readFileSync, type Stats, statSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { readCheckedLines } from "../cache/checked-lines.ts";
import { pathIn } from "../files/paths.ts";
import { signatureOf } from "../files/signature.ts";
import type { Findings, SurveyData } from "./survey.ts";

type Row = readonly string[];

/** `undefined` where anything goes wrong: the main thread then looks for itself, and reports it. */
function survey(
  list: string,
  rowsOf: (bytes: Buffer) => Row[],
  isChanged: (row: Row) => boolean,
): Findings | undefined {
  try {
    const listSignature = signatureOf(statSync(list));
    const changed = rowsOf(readFileSync(list)).filter(isChanged);
    return { listSignature, changed: new Set(changed.map(([file = ""]) => file)) };
  } catch {
    return undefined;
  }
}

function differs(stats: Stats | undefined, signature: string | undefined): boolean {
  return !stats || signatureOf(stats) !== signature;
}

const { digestsFile, srcDir, manifestFile, outDir } = workerData as SurveyData;
const quietly = { throwIfNoEntry: false };

parentPort?.postMessage(
  survey(
    digestsFile,
    (bytes) => JSON.parse(String(readCheckedLines(bytes)?.[0])),
    ([file = "", signature]) => differs(statSync(pathIn(srcDir, file), quietly), signature),
  ),
);
parentPort?.postMessage(
  survey(
    manifestFile,
    (bytes) => JSON.parse(String(bytes)).outputs,
    ([file, , , signature]) => differs(lstatSync(`${outDir}/${file}`, quietly), signature),
  ),
);
