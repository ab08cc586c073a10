import { execFile, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/kitchen-sink.js", import.meta.url));

export const article = (title: string, rest = "") => `=base:preamble.json\n{"title": "${title}"}\n\n${rest}`;

/** Search is slow to index, and has tests of its own. */
export const CONFIG = { title: "T", publishURL: "https://example.org/", search: false };

/** An empty folder outside the checkout, and the command run in it. */
export class Folder {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), "kitchen-sink-cli-")));
  readonly env = {
    ...process.env,
    FORCE_COLOR: undefined,
    KITCHEN_SINK_CONFIG: undefined,
    NODE_EXTRA_CA_CERTS: undefined,
  };
  readonly stops: (() => void)[] = [];
  cwd = this.path;

  write(files: Record<string, string | Uint8Array | object>): this {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(this.cwd, name)), { recursive: true });
      const isData = typeof contents === "object" && !(contents instanceof Uint8Array);
      writeFileSync(join(this.cwd, name), isData ? JSON.stringify(contents, null, 2) : contents);
    }
    return this;
  }

  read(name: string): string {
    return readFileSync(join(this.cwd, name), "utf8");
  }

  has(name: string): boolean {
    return existsSync(join(this.cwd, name));
  }

  node(...args: string[]): Promise<{ status: number; stdout: string; stderr: string }> {
    return new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: this.cwd, env: this.env }, (error, stdout, stderr) =>
        resolve({ status: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
      );
    });
  }

  run(...args: string[]) {
    return this.node(BIN, ...args);
  }

  /** Starts a server on a free port. `stop` gives its exit status. */
  async listen(...args: string[]): Promise<{ origin: string; stop(): Promise<number | null> }> {
    const child = spawn(process.execPath, [BIN, ...args, "--port", "0"], { cwd: this.cwd, env: this.env });
    this.stops.push(() => child.kill("SIGKILL"));
    const exited = new Promise<number | null>((resolve) => child.once("exit", resolve));
    let printed = "";
    const origin = await new Promise<string>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (chunk) => {
          printed += chunk;
          const found = /http:\/\/(?:127\.0\.0\.1|localhost):\d+/.exec(printed);
          if (found) resolve(found[0]);
        });
      }
      exited.then(() => reject(new Error(printed)));
    });
    return { origin, stop: () => (child.kill("SIGTERM") ? exited : Promise.resolve(null)) };
  }
}

export const test = base.extend<{ folder: Folder }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  async folder({}, use) {
    const folder = new Folder();
    await use(folder);
    for (const stop of folder.stops) stop();
    rmSync(folder.path, { recursive: true, force: true, maxRetries: 3 });
  },
});
