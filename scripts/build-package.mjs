// Builds the package in the working directory. `dist` goes first, so a deleted source leaves no output behind.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
process.exit(spawnSync("tsc", { stdio: "inherit", shell: true }).status ?? 1);
