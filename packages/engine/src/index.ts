export { check } from "./check.ts";
export { describePlugins } from "./describe-plugins.ts";
export { formatDiagnostic } from "./diagnostics/format-diagnostic.ts";
export { openSite } from "./open-site.ts";
export type * from "./options.ts";
export { produce } from "./produce.ts";
export type * from "./results.ts";
