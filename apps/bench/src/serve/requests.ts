import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { POST } from "./edit-post.ts";
import { median } from "./median.ts";
import { kitchenSink, withServer } from "./servers.ts";

const BARE_SERVER = fileURLToPath(new URL("bare-server.js", import.meta.url));
const ROUNDS = 3;
const BAR = 0.5;

async function requestsPerSecond(url: string, seconds: number): Promise<number> {
  const { stdout } = await promisify(execFile)("wrk", ["-t1", "-c64", `-d${seconds}s`, url]);
  const errors = /Socket errors.*|Non-2xx.*/.exec(stdout)?.[0];
  if (errors) throw new Error(`${url}: ${errors}`);
  return Math.round(Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1]));
}

/** One page in SERVE mode, its log on, beside a bare `node:http` server that sends the same bytes. */
export function measureRequests(corpus: string): Promise<boolean> {
  return withServer(kitchenSink(corpus, "SERVE"), async (server) => {
    const pageUrl = `${server.url}/${POST}.html`;
    const page = Buffer.from(await (await fetch(pageUrl)).arrayBuffer());
    const file = join(corpus, "page.html");
    writeFileSync(file, page);
    return withServer({ program: process.execPath, args: [BARE_SERVER, file], cwd: corpus }, async (bare) => {
      for (const url of [pageUrl, bare.url]) await requestsPerSecond(url, 1);
      const ours: number[] = [];
      const theirs: number[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(await requestsPerSecond(pageUrl, 4));
        theirs.push(await requestsPerSecond(bare.url, 4));
      }
      const ratio = median(ours) / median(theirs);
      console.log(`  requests a second for ${page.length} bytes, 64 connections, no errors`);
      console.log(`  kitchen-sink serve: ${ours.join(", ")}\n  bare node:http: ${theirs.join(", ")}`);
      console.log(`  ratio of the medians: ${ratio.toFixed(2)} (bar: at least ${BAR})`);
      return ratio >= BAR;
    });
  });
}
