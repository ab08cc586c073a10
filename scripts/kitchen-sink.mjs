#!/usr/bin/env node
// The command, for an install of the whole repository as one package.
await import(new URL("bin/kitchen-sink.js", import.meta.resolve("@kitchensink/cli/package.json")));
