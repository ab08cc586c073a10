export { analyze } from "./analyze.ts";
export type { Analysis, AnalyzeOptions, Completion, Definition, Diagnostic, Hover, TextRange } from "./results.ts";
