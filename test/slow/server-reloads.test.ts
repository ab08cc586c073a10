import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { expect, test } from "vitest";
import { article, serveFiles } from "../../packages/server/test/support/sites.ts";

const RELOADS = 60;

const openFiles = () => readdirSync("/proc/self/fd").length;

/** Those that have ended and were never collected count too. */
function childProcesses() {
  const parentOf = (id: string) => {
    try {
      return /\) \w (\d+)/.exec(readFileSync(`/proc/${id}/stat`, "utf8"))?.[1];
    } catch {
      return undefined;
    }
  };
  return readdirSync("/proc").filter((id) => /^\d+$/.test(id) && parentOf(id) === String(process.pid)).length;
}

test.runIf(process.platform === "linux")(
  "open files and processes level off while the configuration reloads under load",
  { timeout: 300_000 },
  async () => {
    const config = (title: string) => ({ title, extensions: ["./local.ts"] });
    const files = {
      "kitchen-sink.json": config("First"),
      "local.ts": 'export default { name: "local", apiVersion: 1 };',
      "post.cmark": article("Some words. ".repeat(500)),
      "film.mp4": Buffer.alloc(2_000_000),
    };
    const site = await serveFiles(files, "SERVE");
    const before = { files: openFiles(), processes: childProcesses() };

    let isLoaded = true;
    const visitors = ["/post.html", "/videos/film.mp4"].map(async (path) => {
      for (; isLoaded; await delay(30)) expect((await site.get(path)).status).toBe(200);
    });
    for (let n = 1; n <= RELOADS; n++) {
      site.write("kitchen-sink.json", config(`Edition ${n}.`));
      // Most saves come while the one before is still loading, each at another moment of it.
      if (n % 5 === 0) await site.soon("/post.html").toContain(`Edition ${n}.`);
      else await delay(40 + ((n * 37) % 200));
    }
    isLoaded = false;
    await Promise.all(visitors);

    await expect.poll(openFiles, { timeout: 15_000 }).toBeLessThanOrEqual(before.files + 1);
    await expect.poll(childProcesses, { timeout: 15_000 }).toBeLessThanOrEqual(before.processes);
  },
);
