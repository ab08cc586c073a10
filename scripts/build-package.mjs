// Builds the package in the working directory. `dist` goes first, so a deleted source leaves no output behind.
//
// Its arguments are the modules that are run and not exported. `--unjoined` gives a module for each source instead.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { joinModules } from "./join-modules.mjs";

const programs = process.argv.slice(2);
const joins = !programs.includes("--unjoined");

rmSync("dist", { recursive: true, force: true });
const compile = ["tsc", joins && "--emitDeclarationOnly", process.env.SKIP_TYPECHECK && "--noCheck"].filter(Boolean);
const { status } = spawnSync(compile.join(" "), { stdio: "inherit", shell: true });
if (status !== 0) process.exit(status ?? 1);
if (joins) await joinModules(process.cwd(), programs);
