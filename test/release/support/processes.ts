import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Run = (folder: string, program: string, ...args: string[]) => Promise<string>;

/** Runs programs with these variables, and with none that point npm, pnpm, git or Node elsewhere. */
export function runner(variables: Record<string, string> = {}): Run {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|git_|node_path$|node_extra_ca_certs$)/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: "1", ...variables };
  return (cwd, program, ...args) =>
    new Promise((resolve, reject) => {
      execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
    });
}

export function temporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "kitchen-sink-release-")));
}

export function writeFiles(folder: string, files: Record<string, string | object>): string {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof contents === "string" ? contents : JSON.stringify(contents));
  }
  return folder;
}
