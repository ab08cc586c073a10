import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ELEVENTY_FILES } from "./corpus/eleventy.ts";
import { HUGO_FILES } from "./corpus/hugo.ts";
import { asSections, KITCHEN_SINK_FILES } from "./corpus/kitchen-sink.ts";
import { type CorpusSize, generatePosts, type Post } from "./corpus/posts.ts";

export function writeFiles(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
}

function asMarkdown({ title, date, topics, summary, body }: Post): string {
  const front = Object.entries({ title, date, topics, summary }).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}`,
  );
  return `---\n${front.join("\n")}\n---\n${body}`;
}

/**
 * Writes one blog for each generator. All are asked for the same outputs: for each post a page with highlighted code,
 * a text file and a JSON file; for each topic a listing and a feed; a home page, a feed and a sitemap.
 */
export function writeCorpus(
  folder: string,
  { withPeers = true, ...size }: CorpusSize & { readonly withPeers?: boolean },
): void {
  writeFiles(join(folder, "kitchensink"), KITCHEN_SINK_FILES);
  if (withPeers) {
    writeFiles(join(folder, "hugo"), HUGO_FILES);
    writeFiles(join(folder, "eleventy"), ELEVENTY_FILES);
  }
  for (const post of generatePosts(size)) {
    writeFiles(folder, { [`kitchensink/${post.slug}.cmark`]: asSections(post) });
    if (!withPeers) continue;
    const markdown = asMarkdown(post);
    writeFiles(folder, { [`hugo/content/${post.slug}.md`]: markdown, [`eleventy/posts/${post.slug}.md`]: markdown });
  }
}
