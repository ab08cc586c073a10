import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeCorpus } from "../corpus.ts";
import { measureMemory } from "./memory.ts";
import { measureRequests } from "./requests.ts";
import { measureSaves } from "./saves.ts";

/** Each prints its figures, and tells whether they meet its bar. */
const BENCHMARKS: Record<string, { posts: number; run(corpus: string): Promise<boolean> }> = {
  save: { posts: 10_000, run: measureSaves },
  requests: { posts: 100, run: measureRequests },
  memory: { posts: 1000, run: measureMemory },
};

/** `[save] [requests] [memory] [--posts N]`; with no name, all three. A missed bar sets the exit status. */
export async function benchmarkServe(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { posts: { type: "string" } } });
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark) throw new Error(`no benchmark is named "${name}": there are ${Object.keys(BENCHMARKS).join(", ")}`);
    const posts = Number(values.posts ?? benchmark.posts);
    const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-serve-"));
    try {
      await writeCorpus(corpus, { posts });
      console.log(`\n${name}, at ${posts} posts`);
      const isMet = await benchmark.run(corpus);
      console.log(isMet ? "  the bar is met" : "  THE BAR IS MISSED");
      if (!isMet) process.exitCode = 1;
    } finally {
      rmSync(corpus, { recursive: true, force: true });
    }
  }
}
