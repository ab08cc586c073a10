import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { parseArgs } from "node:util";
import { writeCorpus } from "../corpus.ts";
import { POST, postEditor } from "../serve/edit-post.ts";
import { median } from "../serve/median.ts";
import { kitchenSink, withServer } from "../serve/servers.ts";
import { withTypist } from "./keystrokes.ts";

/** The time of one plan varies by half. */
const ROUNDS = 45;
/** Lets the program that has just answered finish its work, before the other is timed. */
const PAUSE_MILLISECONDS = 1000;

/** A machine's speed drifts, so keystrokes and saves take turns. */
async function takeTurns(work: Readonly<Record<string, () => Promise<number>>>): Promise<number[]> {
  const rows = Object.entries(work).map(([name, run]) => ({ name, run, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, times } of rows) times.push(Math.round(await delay(PAUSE_MILLISECONDS).then(run)));
  }
  for (const { name, times } of rows)
    console.log(`  ${name}: ${median(times)} ms (${Math.min(...times)} to ${Math.max(...times)})`);
  return rows.map(({ times }) => median(times));
}

/** `[--posts N]`. From a keystroke to its diagnostics, beside a save in DEV. A missed bar sets the exit status. */
export async function benchmarkEditor(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { posts: { type: "string", default: "10000" } } });
  const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-editor-"));
  try {
    writeCorpus(corpus, { posts: Number(values.posts), withPeers: false });
    console.log(`keystrokes, at ${values.posts} posts`);
    const [inProse = 0, inHeading = 0, save = 0] = await withTypist(corpus, (type) =>
      withServer(kitchenSink(corpus, "DEV"), async ({ url }) => {
        await (await fetch(`${url}/${POST}.html`)).text();
        const saveInDev = postEditor(join(corpus, "kitchensink"), ".cmark", url);
        return takeTurns({
          "From a keystroke in prose to its diagnostics": () => type("prose"),
          "The same in a heading, which needs a new plan": () => type("heading"),
          "From a save to the new page": saveInDev,
        });
      }),
    );
    console.log(`  in prose, over a save, medians of ${ROUNDS}: ${(inProse / save).toFixed(2)} (bar: at most 1)`);
    console.log(`  in a heading, over a save: ${(inHeading / save).toFixed(2)}`);
    if (inProse > save) process.exitCode = 1;
  } finally {
    rmSync(corpus, { recursive: true, force: true });
  }
}
