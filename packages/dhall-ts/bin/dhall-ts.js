#!/usr/bin/env node
// Committed, so that a package manager can link the command before the first build.
require("node:module").enableCompileCache?.();
require("../dist/bundle/cli.cjs");
