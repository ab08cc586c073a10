import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const COMMAND = fileURLToPath(new URL("../bin/dhall-ts.js", import.meta.url));

/** A scratch folder with these files, which is also the home of the processes that run in it. */
export function folder(files = {}, whenFinished = onTestFinished) {
  const path = mkdtempSync(join(tmpdir(), "dhall-ts-"));
  whenFinished(() => rmSync(path, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const node = (args, input = "", env = {}) =>
    new Promise<{ status: number; out: string; err: string }>((done) => {
      const options = { cwd: path, env: { HOME: path, USERPROFILE: path, ...env } };
      const child = execFile(process.execPath, args, options, (error, out, err) =>
        done({ status: error?.code ?? 0, out, err }),
      );
      child.stdin.on("error", () => {}).end(input);
    });
  const dhall = (args, input?, env?) => node([COMMAND, ...(Array.isArray(args) ? args : args.split(" "))], input, env);
  return { path, write, node, dhall, read: (name) => readFileSync(join(path, name), "utf8") };
}
