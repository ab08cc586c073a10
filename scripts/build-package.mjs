// Builds the package in the working directory. `dist` goes first, so a deleted source leaves no output behind.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { joinModules } from "./join-modules.mjs";

rmSync("dist", { recursive: true, force: true });
const { status } = spawnSync(process.env.SKIP_TYPECHECK ? "tsc --noCheck" : "tsc", { stdio: "inherit", shell: true });
if (status !== 0) process.exit(status ?? 1);
await joinModules(process.argv.slice(2));
