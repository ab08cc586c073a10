import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

export const POST = "post-000001";
const POLL_MILLISECONDS = 10;
const PATIENCE_MILLISECONDS = 60_000;

/** Hugo serves from disk, and cuts a response short when it rewrites that file. */
function readPage(url: string): Promise<string> {
  return fetch(url, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) })
    .then((response) => response.text())
    .catch(() => "");
}

/** Gives a function that saves the post with a new last word, and times how long its page takes to show it. */
export function postEditor(folder: string, extension: string, serverUrl: string): () => Promise<number> {
  const file = join(folder, POST + extension);
  const original = readFileSync(file, "utf8");
  let saves = 0;
  return async () => {
    const word = `save${++saves}word`;
    const start = performance.now();
    writeFileSync(file, `${original}\n${word}\n`);
    while (!(await readPage(`${serverUrl}/${POST}.html`)).includes(word)) {
      if (performance.now() - start > PATIENCE_MILLISECONDS) throw new Error(`the page never showed "${word}"`);
      await delay(POLL_MILLISECONDS);
    }
    return performance.now() - start;
  };
}
