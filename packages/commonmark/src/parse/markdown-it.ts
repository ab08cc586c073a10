import { createRequire } from "node:module";

// Its CommonJS build loads in a third of the time of its ES module.
export const Parser: typeof import("markdown-it").default = createRequire(import.meta.url)("markdown-it");
