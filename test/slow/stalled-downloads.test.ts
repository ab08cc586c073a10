import { buffer } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { open } from "../../packages/server/test/support/client.ts";
import { article, generator, type ServedSite, serveFiles } from "../../packages/server/test/support/sites.ts";

// More than the system's buffers hold.
const SIZE = 48 * 1024 * 1024;

let site: ServedSite;
beforeAll(async () => {
  const generators = generator("slow", "sleep 1; echo late") + generator("held", `head -c ${SIZE} /dev/zero`);
  const files = { "film.mp4": Buffer.alloc(SIZE), "a.cmark": article("A") + generators };
  site = await serveFiles(files, "SERVE", { stallSeconds: 0.3 });
});

test.concurrent.each(["/videos/film.mp4", "/gen/out/a.cmark__held"])(
  "a stalled download of %s is closed",
  async (path) => {
    const { request, response } = open(site.url, path);
    request.end();
    const stalled = await response;
    // A request is logged once its response has closed.
    while (!site.log.some((line) => line.includes(` ${path} `))) await delay(50);
    await expect(buffer(stalled)).rejects.toThrow("aborted");
  },
);

test.concurrent("a visitor who waits for a slow answer is not cut off", async () => {
  expect((await site.get("/gen/out/a.cmark__slow")).text).toBe("late\n");
});
