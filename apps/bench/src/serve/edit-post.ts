import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

export const POST = "post-000001";
const POLL_MILLISECONDS = 5;
const PATIENCE_MILLISECONDS = 60_000;

/** Gives a function that saves the post with a new last word, and times how long its page takes to show it. */
export function postEditor(folder: string, extension: string, serverUrl: string): () => Promise<number> {
  const file = join(folder, POST + extension);
  const original = readFileSync(file, "utf8");
  let saves = 0;
  return async () => {
    const word = `save${++saves}word`;
    const start = performance.now();
    writeFileSync(file, `${original}\n${word}\n`);
    while (!(await (await fetch(`${serverUrl}/${POST}.html`)).text()).includes(word)) {
      if (performance.now() - start > PATIENCE_MILLISECONDS) throw new Error(`the page never showed "${word}"`);
      await delay(POLL_MILLISECONDS);
    }
    return performance.now() - start;
  };
}
