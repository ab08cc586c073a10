export * from "./config/define-config.ts";
export type { Settings, SettingsInput } from "./config/settings.ts";
export * from "./content/flow.ts";
export * from "./content/html.ts";
export { shared } from "./content/shared.ts";
export { type Contents, readBytes, readText, type Stored } from "./content/stored.ts";
export * from "./diagnostics/diagnostic.ts";
export * from "./diagnostics/site-error.ts";
export * from "./diagnostics/suggest.ts";
export { settings } from "./environment.ts";
export * from "./html/scan-html.ts";
export * from "./input/csv.ts";
export * from "./input/dates.ts";
export * from "./input/decode-text.ts";
export * from "./input/json.ts";
export type { Parsed } from "./input/parsed.ts";
export * from "./input/yaml.ts";
export * from "./limits.ts";
export * from "./plugins/contexts.ts";
export * from "./plugins/extend-layout.ts";
export * from "./plugins/extension.ts";
export * from "./plugins/file-type.ts";
export * from "./plugins/format.ts";
export * from "./plugins/layout.ts";
export { pure } from "./plugins/pure.ts";
export * from "./plugins/section-type.ts";
export * from "./rendering/components.ts";
export { Content, renderFlow, renderMarkup, Slot } from "./rendering/content.ts";
export type { PageProps, PageRequest } from "./rendering/page.tsx";
export { type Schema, validate } from "./schemas/schema.ts";
export * from "./sections/parse-sections.ts";
export * from "./site/article.ts";
export type { Facts, Heading, ProseFacts } from "./site/facts.ts";
export * from "./site/site.ts";
export {
  type AnyRenderer,
  defineRenderer,
  type Rendered,
  type Renderer,
  type RendererOptions,
  type RenderRule,
} from "./targets/renderer.ts";
export * from "./targets/target.ts";
export * from "./urls/names.ts";
export { absoluteUrl, isRootRelative, tidyUrl, url } from "./urls/site-url.ts";
