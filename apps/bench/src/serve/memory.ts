import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { postEditor } from "./edit-post.ts";
import { median } from "./median.ts";
import { kitchenSink, withServer } from "./servers.ts";

const STRETCHES = 5;
const SAVES_IN_STRETCH = 200;
const SAVES_PER_SAMPLE = 8;
/** How much more the last stretch may hold than the middle one. */
const BAR = 1.1;

function residentMegabytes(pid: number): number {
  return Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024);
}

/** The server's memory over 1,000 saves, each read back before the next. */
export function measureMemory(corpus: string): Promise<boolean> {
  return withServer(kitchenSink(corpus, "DEV"), async ({ url, pid }) => {
    const save = postEditor(join(corpus, "kitchensink"), ".cmark", url);
    const levels: number[] = [];
    while (levels.length < STRETCHES) {
      const samples: number[] = [];
      for (let done = 1; done <= SAVES_IN_STRETCH; done++) {
        await save();
        if (done % SAVES_PER_SAMPLE === 0) samples.push(residentMegabytes(pid));
      }
      levels.push(median(samples));
    }
    const growth = (levels.at(-1) ?? Number.NaN) / (levels[Math.floor(STRETCHES / 2)] ?? Number.NaN);
    console.log(`  median resident MB in each ${SAVES_IN_STRETCH} saves: ${levels.join(", ")}`);
    console.log(`  the last over the middle: ${growth.toFixed(2)} (bar: at most ${BAR})`);
    return growth <= BAR;
  });
}
