import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openIndex } from "@kitchensink/search-index/reader";
import { close, createIndex } from "pagefind";

/** One reader's visit to a site. */
export interface Visit {
  /** The URLs of the first `shown` results, whose text is fetched as the dialog would. */
  search(query: string, shown: number): Promise<string[]>;
  /** Every file that the visit has fetched, its script too. */
  readonly fetched: ReadonlySet<string>;
}

export type Engine = () => Promise<Visit>;

const LANGUAGE = "en";

export function ours(site: string): Engine {
  return async () => {
    // This script holds the whole dialog, which is not counted for Pagefind.
    const fetched = new Set([join(site, "assets/search/dialog.js")]);
    const read = async (path: string): Promise<Buffer> => {
      fetched.add(join(site, "ks-search", path));
      return readFileSync(join(site, "ks-search", path));
    };
    const importModule = async (path: string) =>
      import(`data:text/javascript;base64,${(await read(path)).toString("base64")}`);
    const index = await openIndex({ read, importModule });
    return {
      fetched,
      async search(query, shown) {
        const results = (await index.search(query, { language: LANGUAGE })).slice(0, shown);
        return Promise.all(results.map(async (result) => (await result.load()).url));
      },
    };
  };
}

/** Has Pagefind index a built site into `folder`, as its own command would. */
export async function indexWithPagefind(site: string, folder: string): Promise<void> {
  const { index, errors } = await createIndex({ forceLanguage: LANGUAGE, keepIndexUrl: true });
  const replies = [await index?.addDirectory({ path: site }), await index?.writeFiles({ outputPath: folder })];
  await close();
  const faults = [errors, ...replies.map((reply) => reply?.errors ?? [])].flat();
  if (faults.length > 0) throw new Error(`Pagefind failed: ${faults.join("; ")}`);
}

/** Runs Pagefind's own browser script, whose `fetch` reads from `folder`. One visit must end before the next starts. */
export function pagefind(folder: string): Engine {
  return async () => {
    const script = join(folder, "pagefind.js");
    const fetched = new Set([script]);
    globalThis.fetch = async (address) => {
      const file = join(folder, String(address).replace(/^\/pagefind\/|\?.*/g, ""));
      fetched.add(file);
      return new Response(readFileSync(file));
    };
    const api = await import(`data:text/javascript;base64,${readFileSync(script, "base64")}#${randomUUID()}`);
    await api.options({ basePath: "/pagefind/", baseUrl: "/" });
    return {
      fetched,
      async search(query, shown) {
        const results: { data(): Promise<{ raw_url: string }> }[] = (await api.search(query)).results;
        return Promise.all(results.slice(0, shown).map(async (result) => (await result.data()).raw_url));
      },
    };
  };
}
