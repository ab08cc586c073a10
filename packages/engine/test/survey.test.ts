import type { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, pureExtension, write } from "./site.ts";

// Long names make a manifest as large as that of thousands of outputs.
const many = pureExtension(
  `siteTargets: () => Array.from({ length: 350 }, (_, n) => ({ destination: "/" + ("x".repeat(240) + "/").repeat(3) + n + ".txt", productionRule: ks.copy("text"), summary: {} }))`,
);

test("in a large site a second thread finds the changed sources and outputs, and the build follows it", async () => {
  const site = createSite(
    { "a.cmark": article("A"), "b.cmark": article("B"), "many.js": many },
    { extensions: ["./many.js"] },
  );
  await site.build();
  const found: string[][] = [];
  const listen = (worker: Worker) => worker.on("message", (message) => found.push([...(message?.changed ?? [])]));
  process.on("worker", listen);
  onTestFinished(() => void process.off("worker", listen));

  site.edit({ "a.cmark": article("A", "Edited.") });
  write(site.outDir, { "b.html": "spoilt" });
  const { rebuilt } = await site.build({ jobs: 2 });
  expect(found).toEqual([["a.cmark"], ["b.html"]]);
  expect(rebuilt.map(({ destination }) => destination).sort()).toEqual(["/a.html", "/b.html"]);
});
