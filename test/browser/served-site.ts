import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { promisify } from "node:util";
import { COMMAND } from "../support/command.ts";

const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".webp": "image/webp",
};

export type ServedSite = Awaited<ReturnType<typeof serveSite>>;

/** Builds a site with the command, and serves the output on loopback as a static host would. */
export async function serveSite(
  files: Record<string, string | Uint8Array>,
  { basePath = "", flags = [] as string[], headers = {} } = {},
) {
  const folder = mkdtempSync(join(tmpdir(), "kitchen-sink-browser-"));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "src", path)), { recursive: true });
    writeFileSync(join(folder, "src", path), contents);
  }
  const args = [COMMAND, "produce", "--srcDir", "src", "--outDir", "www", ...flags];
  await promisify(execFile)(process.execPath, args, { cwd: folder });

  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? "/", "http://127.0.0.1").pathname);
    const file = join(folder, "www", path.slice(basePath.length), path.endsWith("/") ? "index.html" : "");
    const isInside = path.startsWith(`${basePath}/`) && !path.includes("/../");
    if (!isInside || !existsSync(file) || !statSync(file).isFile()) return void response.writeHead(404).end();
    response.writeHead(200, { ...headers, "content-type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    /** The address of a destination. */
    url: (destination: string) => origin + basePath + destination,
    close() {
      server.closeAllConnections();
      server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
