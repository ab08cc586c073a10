import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { COMMAND } from "../command.ts";

export interface Server {
  readonly url: string;
  readonly pid: number;
}

/** A program that prints its loopback address once it is ready. */
export interface ServerCommand {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

async function addressIn(output: Readable): Promise<string | undefined> {
  const lines = createInterface(output);
  for await (const line of lines) {
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (!url) continue;
    lines.close();
    return url;
  }
  return undefined;
}

export async function withServer<Result>(
  { program, args, cwd }: ServerCommand,
  use: (server: Server) => Promise<Result>,
): Promise<Result> {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  await once(child, "spawn").catch(() => Promise.reject(new Error(`${program} must be on PATH`)));
  const exited = once(child, "exit");
  try {
    const url = await addressIn(child.stdout);
    if (!url) throw new Error(`${program} ended before it listened`);
    child.stdout.resume();
    return await use({ url, pid: child.pid ?? 0 });
  } finally {
    child.kill();
    await exited;
  }
}

export function kitchenSink(corpus: string, mode: "DEV" | "SERVE"): ServerCommand {
  const args = [COMMAND, "serve", "--srcDir", join(corpus, "kitchensink"), "--servMode", mode, "--port", "0"];
  return { program: process.execPath, args, cwd: corpus };
}

/** With its defaults, which include fast render mode. It cannot choose a port itself. */
export async function hugo(corpus: string): Promise<ServerCommand> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const args = ["server", "--noBuildLock", "--baseURL", "http://127.0.0.1/", "--port", String(port)];
  return { program: "hugo", args, cwd: join(corpus, "hugo") };
}
