export type { LanguageServerOptions, SiteToOpen } from "./options.ts";
export { startLanguageServer } from "./server.ts";
