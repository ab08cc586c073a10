import type { IncomingHttpHeaders } from "node:http";

/** Both ends are included, as in the header. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export function isFresh(headers: IncomingHttpHeaders, etag: string): boolean {
  const known = headers["if-none-match"];
  return known !== undefined && (known === "*" || known.includes(etag));
}

/** Whether `If-Match`, if given, names this tag. It compares strongly, so a weak tag never matches. */
export function meetsIfMatch(headers: IncomingHttpHeaders, etag: string): boolean {
  const wanted = headers["if-match"];
  return wanted === undefined || wanted === "*" || wanted.split(",").some((tag) => tag.trim() === etag);
}

/** `undefined` means the whole body, which RFC 9110 allows as the answer to several ranges or to a malformed one. */
export function requestedRange(
  headers: IncomingHttpHeaders,
  etag: string,
  size: number,
): ByteRange | "unsatisfiable" | undefined {
  if (headers.range === undefined || (headers["if-range"] ?? etag) !== etag) return undefined;
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(headers.range) ?? [];
  if ((!first && !last) || (first && last && Number(last) < Number(first))) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  return start < size ? { start, end } : "unsatisfiable";
}
