import type { Files } from "./site-spec.ts";

function article(title: string, date: string, topics: readonly string[]): string {
  return `=base:preamble.json
${JSON.stringify({ title, date, author: "Sample" })}

=base:topic.json
${JSON.stringify({ topics })}

=base:summary.cmark
A summary.

=base:main-content.cmark
## A heading

Some *words*.
`;
}

/** Two of them share a title and a date, which tempts a layout to give them one URL or no fixed order. */
export const sampleFiles: Files = {
  "first.cmark": article("First things", "2026-01-01", ["Rust", "C++"]),
  "second.cmark": article("Later things", "2026-02-01", ["rust"]),
  "notes/100% done.cmark": article("Later things", "2026-02-01", []),
};
