import type { FinishedFile } from "@kitchensink/core";
import { close, createIndex } from "pagefind";

interface Page {
  readonly destination: string;
  readonly text: string;
}

/** Enough to keep Pagefind busy, without queueing a copy of the whole site in its pipe. */
const PAGES_AT_ONCE = 64;
/** Pagefind also offers its own search boxes, which no page of ours loads. */
const UNUSED = /^pagefind-(?:[\w-]*ui|highlight)\./;

/** All indexes of a thread share one Pagefind process, so the last to finish ends it. */
let running = 0;

function succeeded<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join("; ")}`);
  return reply;
}

export async function buildIndex(pages: readonly Page[], language: string): Promise<FinishedFile[]> {
  running++;
  try {
    // One index for all languages: otherwise a reader would find only pages in the language of the current one.
    const { index } = succeeded(await createIndex({ forceLanguage: language.toLowerCase() }));
    if (!index) throw new Error("Pagefind made no index");
    const ordered = pages.toSorted((a, b) => (a.destination < b.destination ? -1 : 1));
    for (let start = 0; start < ordered.length; start += PAGES_AT_ONCE) {
      const batch = ordered.slice(start, start + PAGES_AT_ONCE);
      const replies = await Promise.all(
        batch.map((page) => index.addHTMLFile({ url: page.destination, content: page.text })),
      );
      replies.forEach(succeeded);
    }
    const { files } = succeeded(await index.getFiles());
    await index.deleteIndex();
    return files
      .filter(({ path }) => !UNUSED.test(path))
      .map(({ path, content }) => ({ path: path.replaceAll("\\", "/"), contents: content }));
  } finally {
    if (--running === 0) await close();
  }
}
