import type { BodyScan, Mention } from "@kitchensink/core";

const PARTIAL = /\{\{\s*>\s*([^\s}]+)/dg;
const DATASET = /\{\{\s*[#^/&{]?\s*(?:kitchensink\.(?:datasets|tables)\.)?([\w-]+)/dg;

/** For editors: the partials that a template includes, and the names in it that may be datasets. The rest is prose. */
export function scanTemplate(body: string): BodyScan {
  const find = (pattern: RegExp, kind: "file" | "name"): Mention[] =>
    [...body.matchAll(pattern)].map(({ indices }) => {
      const [start = 0, end = 0] = indices?.[1] ?? [];
      return { kind, start, end };
    });
  const mentions = [...find(PARTIAL, "file"), ...find(DATASET, "name")];
  return { mentions, embedded: [{ start: 0, end: body.length, format: "cmark" }] };
}
