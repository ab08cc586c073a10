import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { rebuild } from "../build/generators.ts";
import { type Bar, printBars } from "../build/tally.ts";
import { writeCorpus } from "../corpus.ts";
import { median } from "../serve/median.ts";
import { type Engine, indexWithPagefind, ours, pagefind } from "./engines.ts";
import { drawQueries, type Query } from "./queries.ts";

/** As many as the dialog shows at first. */
const SHOWN = 8;
const VISITS_PER_KIND = 10;

/** Hosts compress scripts and JSON, and send other files as they are. */
function bytesSent(file: string): number {
  const bytes = readFileSync(file);
  return /\.js(?:on)?$/.test(file) ? gzipSync(bytes).length : bytes.length;
}

/** For each query, what a reader with an empty cache fetches to see its first results. */
async function firstQueryBytes(engine: Engine, queries: readonly Query[]): Promise<number[]> {
  const totals: number[] = [];
  for (const { text } of queries) {
    const visit = await engine();
    await visit.search(text, SHOWN);
    totals.push([...visit.fetched].reduce((sum, file) => sum + bytesSent(file), 0));
  }
  return totals;
}

async function shareInFirstThree(engine: Engine, queries: readonly Query[]): Promise<number> {
  const fileOf = (url: string): string =>
    decodeURIComponent(url.replace(/%(?![\da-f]{2})/gi, "%25")).replace(/\/$/, "/index.html");
  const visit = await engine();
  let found = 0;
  for (const { text, wanted } of queries)
    if ((await visit.search(text, 3)).map(fileOf).includes(fileOf(wanted))) found++;
  return found / queries.length;
}

async function compare(engines: readonly Engine[], kinds: Readonly<Record<string, Query[]>>): Promise<Bar[]> {
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const totals = engines.map(() => 0);
  const count = Object.values(kinds).flat().length;
  console.log("| Wanted page in the first three | Ours | Pagefind |\n| --- | --- | --- |");
  for (const [kind, queries] of Object.entries(kinds)) {
    const shares: number[] = [];
    for (const engine of engines) shares.push(await shareInFirstThree(engine, queries));
    for (const [at, share] of shares.entries())
      totals[at] = (totals[at] ?? 0) + ((share || 0) * queries.length) / count;
    console.log(`| ${kind} | ${shares.map(percent).join(" | ")} |`);
  }
  console.log(`| All ${count} | ${totals.map(percent).join(" | ")} |`);

  const firsts = Object.values(kinds).flatMap((queries) => queries.slice(0, VISITS_PER_KIND));
  const bytes: number[][] = [];
  for (const engine of engines) bytes.push(await firstQueryBytes(engine, firsts));
  const kilobytes = (measure: (all: number[]) => number): string =>
    bytes.map((all) => (measure(all) / 1000).toFixed(0)).join(" | ");
  console.log(`\n| kB for a first query, of ${firsts.length} | Ours | Pagefind |\n| --- | --- | --- |`);
  console.log(`| Median | ${kilobytes(median)} |\n| Most | ${kilobytes((all) => Math.max(...all))} |`);
  const [[ourShare = 0, theirShare = 0], [ourBytes = [], theirBytes = []]] = [totals, bytes];
  return [
    ["Pagefind's share of wanted pages / ours", theirShare / ourShare, 1],
    ["Bytes for a first query / Pagefind's", median(ourBytes) / median(theirBytes), 1],
  ];
}

/** `BUILT-SITE|POSTS [--queries N] [--seed N]`. A number stands for the corpus with that many posts. */
export async function benchmarkSearch(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { queries: { type: "string", default: "250" }, seed: { type: "string", default: "1" } },
  });
  const [subject = "1000"] = positionals;
  const isCorpus = /^\d+$/.test(subject);
  const scratch = mkdtempSync(join(tmpdir(), "kitchen-sink-bench-"));
  try {
    const site = isCorpus ? join(scratch, "out") : resolve(subject);
    if (isCorpus) {
      writeCorpus(scratch, { posts: Number(subject), withPeers: false });
      rebuild(scratch);
    }
    if (!existsSync(join(site, "ks-search"))) throw new Error(`${site} is not a site that was built with search on`);
    await indexWithPagefind(site, join(scratch, "pagefind"));
    const queries = drawQueries(site, Number(values.queries), Number(values.seed));
    printBars(await compare([ours(site), pagefind(join(scratch, "pagefind"))], queries));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
