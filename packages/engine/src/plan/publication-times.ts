import type { SourceRecord } from "../load/records.ts";

/** The `publishAt` and `expiresAt` times on either side of `now`, in milliseconds. Between them, the clock changes no plan. */
export function publicationsAround(
  records: readonly SourceRecord[],
  now: number,
): { readonly last: number | undefined; readonly next: number | undefined } {
  let last: number | undefined;
  let next: number | undefined;
  for (const { article } of records) {
    const { publishAt, expiresAt } = article?.fields ?? {};
    if (publishAt === undefined && expiresAt === undefined) continue;
    for (const instant of [publishAt, expiresAt]) {
      if (instant === undefined) continue;
      const time = Date.parse(instant);
      if (time > now) next = Math.min(time, next ?? time);
      else last = Math.max(time, last ?? time);
    }
  }
  return { last, next };
}
