// What a program that builds sites needs, and a layout or an extension does not.
export { type ApiConfig, type ApiRoute, apiSchema } from "./config/gateway.ts";
export { basePathOf, settingsSchema } from "./config/settings.ts";
export { isShared } from "./content/shared.ts";
export { SOURCE_PLACE } from "./content/stored.ts";
export { type Environment, provideEnvironment } from "./environment.ts";
export { isPure, takesPartInPlanning } from "./plugins/pure.ts";
export { createRegistry, type Provided, type Registry, type RegistryParts } from "./plugins/registry.ts";
export { renderOutput } from "./rendering/content.ts";
export { BarePage } from "./rendering/page.tsx";
export { schemaFields, unknownKeys, validateSync } from "./schemas/schema.ts";
export { addFacts } from "./site/facts.ts";
export { isRenderer } from "./targets/renderer.ts";
