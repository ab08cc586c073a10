import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../cli/bin/kitchen-sink.js", import.meta.url));
export const PAGEFIND = fileURLToPath(new URL("../node_modules/.bin/pagefind", import.meta.url));
