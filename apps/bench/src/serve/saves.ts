import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { POST, postEditor } from "./edit-post.ts";
import { median } from "./median.ts";
import { hugo, kitchenSink, type ServerCommand, withServer } from "./servers.ts";

const SAVES = 9;
const BAR = 0.4;
/** Lets a server finish what a save started. The pauses differ, so that saves fall all over a watcher's cycle. */
const pauseAfter = (save: number): number => 1500 + save * 55;

function timeSaves(name: string, command: ServerCommand, folder: string, extension: string): Promise<number> {
  const launch = performance.now();
  return withServer(command, async ({ url }) => {
    await (await fetch(`${url}/${POST}.html`)).text();
    const startUp = (performance.now() - launch) / 1000;
    const save = postEditor(folder, extension, url);
    const times: number[] = [];
    while (times.length < SAVES) {
      await delay(pauseAfter(times.length));
      times.push(Math.round(await save()));
    }
    const spread = `${Math.min(...times)} to ${Math.max(...times)}`;
    console.log(`  ${name}: ${median(times)} ms (${spread}); first page after ${startUp.toFixed(1)} s`);
    return median(times);
  });
}

/** From saving a post to reading its new page, beside `hugo server`. */
export async function measureSaves(corpus: string): Promise<boolean> {
  const ours = await timeSaves("kitchen-sink serve", kitchenSink(corpus, "DEV"), join(corpus, "kitchensink"), ".cmark");
  const theirs = await timeSaves("hugo server", await hugo(corpus), join(corpus, "hugo", "content"), ".md");
  console.log(`  ratio of the medians of ${SAVES} saves: ${(ours / theirs).toFixed(2)} (bar: at most ${BAR})`);
  return ours / theirs <= BAR;
}
