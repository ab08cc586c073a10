import { BASE_URL } from "./page.ts";
import type { Post } from "./posts.ts";

function sections(bodies: Readonly<Record<string, unknown>>): string {
  const written = (body: unknown): string => (typeof body === "string" ? body.trimEnd() : JSON.stringify(body));
  return Object.entries(bodies)
    .map(([header, body]) => `=base:${header}\n${written(body)}\n`)
    .join("\n");
}

export function asSections({ title, date, topics, summary, body }: Post): string {
  return sections({
    "build-info.json": { layout: "article" },
    "preamble.json": { author: "Bench", title, date },
    "topic.json": { topics, keywords: [] },
    "summary.cmark": summary,
    "main-content.cmark": body,
  });
}

const SETTINGS = { title: "Bench", publishURL: BASE_URL };

export const SEARCH_OFF: Readonly<Record<string, string>> = {
  "kitchen-sink.json": JSON.stringify({ ...SETTINGS, search: false }),
};

export const KITCHEN_SINK_FILES: Readonly<Record<string, string>> = {
  "kitchen-sink.json": JSON.stringify(SETTINGS),
  "topics.cmark": sections({ "build-info.json": { layout: "topics" } }),
  "index.cmark": sections({
    "build-info.json": { layout: "index" },
    "preamble.json": { author: "Bench", title: "Home" },
    "main-content.cmark": "Welcome.",
  }),
};
