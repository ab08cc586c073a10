import { expect, test } from "vitest";
import { ask } from "../../packages/server/test/support/client.ts";
import { article, makeFolder, serveFolder } from "../../packages/server/test/support/sites.ts";

/** 200 nodes and 600 edges, from a fixed series of random numbers. */
function tangle() {
  let seed = 1;
  const node = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return `n${seed % 200}`;
  };
  return `digraph {\n${Array.from({ length: 600 }, () => `${node()} -> ${node()}`).join("\n")}\n}`;
}

test("a graph that takes too long is an error that names it and the limit, and the server listens meanwhile", async () => {
  const folder = makeFolder({
    "kitchen-sink.json": { graphvizSeconds: 2 },
    "tangle.dot": tangle(),
    "post.cmark": article("Words"),
  });
  const log = [];
  const starting = serveFolder(folder, "DEV", {
    site: { extensions: ["ext-graphviz"] },
    log: (line) => log.push(line),
  });
  await expect.poll(() => log[0], { timeout: 30_000, interval: 10 }).toMatch(/^Listening at /);
  expect((await ask(/http:\S+/.exec(log[0])[0], "/health/alive")).json).toBe("alive");

  const site = await starting;
  expect(log.join("\n")).toMatch(/tangle\.dot.*limit of 2 s/);
  expect((await site.get("/post.html")).text).toContain("Words");
});
