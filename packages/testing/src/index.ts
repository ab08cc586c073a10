export type { BuiltSite } from "./built-site.ts";
export { checkExtension, type ExtensionSpec } from "./check-extension.ts";
export { checkLayout, type LayoutSpec } from "./check-layout.ts";
export type { BuildOptions, FileChanges, Files, SiteSpec } from "./site-spec.ts";
export { buildSite, type TestSite, withSite } from "./test-site.ts";
