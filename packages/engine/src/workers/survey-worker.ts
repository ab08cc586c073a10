import { parentPort, workerData } from "node:worker_threads";
import { findChangedOutputs } from "../produce/changed-outputs.ts";

parentPort?.postMessage(findChangedOutputs(workerData.manifestFile, workerData.outDir));
