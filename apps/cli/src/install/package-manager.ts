import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { SiteError } from "@kitchensink/core";
import { print, quoted } from "../terminal/report.ts";
import { manifestIn } from "./origin.ts";

const LOCKFILES: Readonly<Record<string, readonly string[]>> = {
  npm: ["package-lock.json", "npm-shrinkwrap.json"],
  pnpm: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
  yarn: ["yarn.lock"],
  bun: ["bun.lock", "bun.lockb"],
};

/** The package manager that a project, or the workspace around it, names or has a lockfile of. By default, npm. */
export function packageManagerOf(folder: string): string {
  const managers = Object.keys(LOCKFILES);
  const named = manifestIn(folder)?.packageManager?.split("@")[0];
  const found =
    managers.find((name) => name === named) ??
    managers.find((name) => LOCKFILES[name]?.some((file) => existsSync(join(folder, file))));
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return found ?? (isTop ? "npm" : packageManagerOf(dirname(folder)));
}

/** Runs the project's package manager in view of the user. All four of them know these three actions. */
export function runPackageManager(
  project: string,
  action: "add" | "install" | "remove",
  specs: readonly string[],
): void {
  const manager = packageManagerOf(project);
  const line = [manager, action, ...specs.map(quoted)].join(" ");
  print(`$ ${line}`);
  // On Windows a package manager is a batch file, which only a shell can start.
  const { status, error } =
    process.platform === "win32"
      ? spawnSync([manager, action, ...specs.map((spec) => `"${spec}"`)].join(" "), {
          cwd: project,
          stdio: "inherit",
          shell: true,
        })
      : spawnSync(manager, [action, ...specs], { cwd: project, stdio: "inherit" });
  if (error) throw new SiteError(`${manager} could not be started`, { hint: `this site uses ${manager}: install it` });
  if (status !== 0) throw new SiteError(`"${line}" failed`, { hint: "its own message is above" });
}
