export type { ApiConfig, ApiRoute } from "./gateway/api-schema.ts";
export { type MultisiteOptions, multisite, type SiteFolder } from "./multisite/multisite.ts";
export { type MultisiteConfig, multisiteSchema } from "./multisite/schema.ts";
export type { ListenOptions, ResolvedSite, RunningServer, ServeOptions, SiteDescription } from "./options.ts";
export { serve } from "./serve.ts";
export { type ServerSettings, serverSettings } from "./settings.ts";
