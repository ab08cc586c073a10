/** The text of a section file. `sections` holds any others, by header. */
export function article(fields: Record<string, unknown>) {
  const { title = "Untitled", author, date, datetxt, topics, keywords, imageLink, ...rest } = fields;
  const { summary, content, css, sections, ...buildInfo } = rest;
  return Object.entries({
    "base:build-info.json": buildInfo,
    "base:preamble.json": { title, author, date, datetxt },
    "base:topic.json": { topics, keywords, imageLink },
    "base:summary.cmark": summary,
    "base:main-css.css": css,
    "base:main-content.cmark": content,
    ...(sections as object),
  })
    .filter(([, body]) => body !== undefined)
    .map(([header, body]) => `=${header}\n${typeof body === "string" ? body : JSON.stringify(body)}\n`)
    .join("\n");
}
