#!/usr/bin/env node
import module from "node:module";

// Node 22 and later keep compiled code between runs. It must be on before anything of ours is imported.
module.enableCompileCache?.();

const { main } = await import("../dist/main.js");
await main(process.argv.slice(2));
