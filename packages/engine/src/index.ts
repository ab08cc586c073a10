export { check } from "./check.ts";
export { describePlugins } from "./describe-plugins.ts";
export { formatDiagnostic } from "./diagnostics/format-diagnostic.ts";
export { type ExplainResult, explainSource, type SourceExplanation } from "./explain-source.ts";
export { openSite } from "./open-site.ts";
export type { ConfigSource, DefaultPlugins, ProduceOptions, Progress, SessionOptions, SiteOptions } from "./options.ts";
export { produce } from "./produce.ts";
export type { CheckResult, LiveSite, LiveTarget, PluginDescription, ProduceResult, Timings } from "./results.ts";
