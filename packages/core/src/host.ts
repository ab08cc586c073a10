// What a program that builds sites needs, and a layout or an extension does not.
export { basePathOf } from "./config/base-path.ts";
export { commonSettingsSchema } from "./config/settings.ts";
export { isShared } from "./content/shared.ts";
export { SOURCE_PLACE } from "./content/stored.ts";
export { type ApiConfig, type ApiRoute, apiSchema } from "./deprecated/api-schema.ts";
export { settingsSchema } from "./deprecated/settings-schema.ts";
export { type Environment, provideEnvironment } from "./environment.ts";
export { urlsOfCss } from "./html/css-urls.ts";
export { rawTextOf } from "./html/scan-tags.ts";
export { urlsOfTag } from "./html/url-attributes.ts";
export { isPure, takesPartInPlanning } from "./plugins/pure.ts";
export { createRegistry, type Provided, type Registry, type RegistryParts } from "./plugins/registry.ts";
export { renderOutput } from "./rendering/content.ts";
export { BarePage } from "./rendering/page.tsx";
export { schemaFields, unknownKeys, validateSync } from "./schemas/schema.ts";
export { addFacts } from "./site/facts.ts";
export { SYMBOLIC_HREF } from "./site/references.ts";
export { isRenderer } from "./targets/renderer.ts";
