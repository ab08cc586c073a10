import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect } from "vitest";
// The built package, since a site's thread runs JavaScript.
import { serve } from "../../dist/index.js";
import { ask } from "./client.ts";

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function atEnd(cleanup) {
  cleanups.push(cleanup);
}

export function article(words, buildInfo = {}) {
  return [
    `=base:build-info.json\n${JSON.stringify({ layout: "article", ...buildInfo })}`,
    '=base:preamble.json\n{"author": "A", "title": "A title"}',
    `=base:main-content.cmark\n${words}\n`,
  ].join("\n\n");
}

export const BROKEN_ARTICLE = '=base:preamble.json\n{"title": "A title",}\n';

/** A section whose target is what this shell script prints. */
export function generator(target, script) {
  return `\n=generator:cmd.json\n${JSON.stringify({ cmd: "sh", args: ["-c", script], target })}\n`;
}

/** Names are from the site's folder, so `../x` lies beside it. Objects are written as JSON. */
export function makeFolder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ks-server-")));
  atEnd(() => rmSync(root, { recursive: true, force: true }));
  const srcDir = join(root, "site");
  const path = (name) => join(srcDir, name);
  const write = (name, contents, options?) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof contents === "string" || Buffer.isBuffer(contents);
    writeFileSync(path(name), isRaw ? contents : JSON.stringify(contents), options);
  };
  mkdirSync(srcDir);
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  return { srcDir, path, write };
}

export function describeSite(args) {
  return { module: new URL("resolve-site.js", import.meta.url).href, args };
}

export async function serveFolder(folder, mode, { site = {}, ...options } = {}) {
  const log = [];
  const description = describeSite({ srcDir: folder.srcDir, ...site });
  const server = await serve({ mode, httpPort: 0, site: description, log: (entry) => log.push(entry), ...options });
  atEnd(server.close);
  const [url] = server.urls;
  const get = (path, request?) => ask(url, path, request);
  const post = (path, request?) => get(path, { method: "POST", ...request });
  /** For `expect`: the answer, asked for again until it matches. */
  const soon = (path, part = "text") => expect.poll(async () => (await get(path))[part], { timeout: 30_000 });
  return { ...folder, server, url, log, get, post, soon };
}

export type ServedSite = Awaited<ReturnType<typeof serveFolder>>;

export function serveFiles(files, mode, options?) {
  return serveFolder(makeFolder(files), mode, options);
}
