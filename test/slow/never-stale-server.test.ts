import { Agent } from "node:http";
import { pathToFileURL } from "node:url";
import { encodePath } from "@kitchensink/core";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../packages/server/dist/index.js";
import { ask } from "../../packages/server/test/support/client.ts";
import { seededChanges } from "../never-stale/seeded-changes.ts";
import { World } from "../never-stale/world.ts";
import { workspaceRoot } from "../support/requirements.ts";

test("after any series of changes, a running server sends the bytes of a clean build", async () => {
  const world = new World();
  // A server reads the real clock.
  world.now = Date.now();
  const series = await seededChanges(world);
  const site = {
    module: pathToFileURL(`${workspaceRoot}/apps/cli/dist/site/resolve-site.js`).href,
    args: { srcDir: world.srcDir, outDir: world.outDir, cacheDir: `${world.root}/.kitchen-sink`, var: world.vars },
  };
  const server = await serve({ mode: "SERVE", httpPort: 0, site, log: () => {} });
  const agent = new Agent({ keepAlive: true, maxSockets: 4 });
  onTestFinished(server.close);

  /** Every file that any build has had, so that one which should be gone is asked for too. */
  const known = new Set<string>();
  async function servedFiles() {
    const basePath = (await ask(server.urls[0], "/", { agent })).headers.location ?? "/";
    const answers = [...known].map(async (file) => {
      const { status, bytes } = await ask(server.urls[0], basePath + encodePath(file), { agent });
      return status === 404 ? [] : [[file, bytes.toString("latin1")]];
    });
    return Object.fromEntries((await Promise.all(answers)).flat());
  }

  // The first round fills the server's memory, so that each change has something to make stale.
  for (const { history, apply } of [{ history: "at the start", apply() {} }, ...series]) {
    await apply();
    const { files } = await world.cleanBuild();
    for (const file of Object.keys(files)) if (!file.startsWith(".kitchen-sink")) known.add(file);
    const expected = Object.fromEntries(Object.entries(files).filter(([file]) => known.has(file)));
    await expect.poll(servedFiles, { timeout: 20_000, interval: 200, message: history }).toEqual(expected);
  }
});
