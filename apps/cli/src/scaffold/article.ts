import { decodePath, escapeHtml, nameToSegment } from "@kitchensink/core";

export type ArticleForm = "cmark" | "md" | "html";

const LONGEST_NAME = 80;

/** A file name with no extension, which every system accepts. */
export function fileNameOf(title: string): string {
  const words = title
    .toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}\p{M}]+/gu) ?? ["untitled"];
  const name = [...words.join("-")].slice(0, LONGEST_NAME).join("").replace(/-$/, "");
  return decodePath(nameToSegment(name));
}

/** The writer's own day, which near midnight is not that of UTC. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function draft(form: ArticleForm, title: string, date: string): string {
  const quoted = JSON.stringify(title);
  if (form === "md") return `---\ntitle: ${quoted}\ndate: ${date}\ndraft: true\ntags: []\n---\n\nWrite here.\n`;
  // With no `Layout` line, the pages layout builds no page.
  if (form === "html") return `Title: ${title}\nDate: ${date}\n\n<h1>${escapeHtml(title)}</h1>\n<p>Write here.</p>\n`;
  return `=base:build-info.json
{"layout": "article", "publicationStatus": "Draft"}

=base:preamble.json
{"title": ${quoted}, "date": "${date}"}

=base:topic.json
{"topics": [], "keywords": []}

=base:summary.cmark
A sentence for listings and feeds.

=base:main-content.cmark
Write here.
`;
}
