import { parentPort, workerData } from "node:worker_threads";
import { surveyOutputs, surveySources } from "./findings.ts";
import type { SurveyData } from "./survey.ts";

const { cacheFolder, srcDir, manifestFile, outDir } = workerData as SurveyData;

parentPort?.postMessage(surveySources(cacheFolder, srcDir));
parentPort?.postMessage(surveyOutputs(manifestFile, outDir));
