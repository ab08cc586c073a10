export { check } from "./check.ts";
export { describeConfig } from "./describe/config-schema.ts";
export { describePlugins } from "./describe/describe-plugins.ts";
export { identifyPlugin, type PluginIdentity } from "./describe/identify-plugin.ts";
export { type JsonSchema, jsonSchemaOf } from "./describe/json-schema.ts";
export { formatDiagnostic } from "./diagnostics/format-diagnostic.ts";
export { type ExplainResult, explainSource, type SourceExplanation } from "./explain-source.ts";
export { openSite } from "./open-site.ts";
export type {
  CheckOptions,
  ConfigSource,
  DefaultPlugins,
  HeldUrl,
  ProduceOptions,
  Progress,
  SessionOptions,
  SiteOptions,
} from "./options.ts";
export { produce } from "./produce.ts";
export type { CheckResult, LiveSite, LiveTarget, PluginDescription, ProduceResult, Timings } from "./results.ts";
