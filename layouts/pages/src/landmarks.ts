export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where things may be added to a hand-written page. */
export interface Landmarks {
  /** Its own `<title>` element, or an empty span at the end of the head. */
  readonly title: Span;
  readonly headEnd: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly bodyEnd: number;
}

const SKIPPED = String.raw`<!--[^]*?(?:-->|$)|<(script|style|textarea|title|svg)(?=[\s>])[^]*?(?:</\1\s*>|$)`;
const STRUCTURE = new RegExp(String.raw`${SKIPPED}|<(!doctype|/?(?:html|head|body))(?=[\s>])[^<>]*>`, "gi");

/** HTML lets a page leave out any of these tags, and `<body>` may be the layout's or the page's. */
export function findLandmarks(html: string, content: Span): Landmarks {
  const tags = new Map<string, Span>();
  for (const found of html.matchAll(STRUCTURE)) {
    const name = (found[1] ?? found[2] ?? "").toLowerCase();
    if (!tags.has(name)) tags.set(name, { start: found.index, end: found.index + found[0].length });
  }
  const body = tags.get("body");
  const headStart = (tags.get("head") ?? tags.get("html") ?? tags.get("!doctype"))?.end ?? 0;
  const headEnd = tags.get("/head")?.start ?? body?.start ?? headStart;
  const bodyStart = body?.end ?? tags.get("/head")?.end ?? headEnd;
  const bodyEnd = Math.max(bodyStart, (tags.get("/body") ?? tags.get("/html"))?.start ?? html.length);
  const inBody = (offset: number): number => Math.min(bodyEnd, Math.max(bodyStart, offset));
  return {
    title: tags.get("title") ?? { start: headEnd, end: headEnd },
    headEnd,
    contentStart: inBody(content.start),
    contentEnd: inBody(content.end),
    bodyEnd,
  };
}
