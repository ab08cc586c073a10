import type { ArticleDate } from "@kitchensink/core";

const formats = new Map<string, Intl.DateTimeFormat | undefined>();

function formatFor(timeZone: string): Intl.DateTimeFormat | undefined {
  if (formats.has(timeZone)) return formats.get(timeZone);
  try {
    formats.set(timeZone, new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }));
  } catch {
    formats.set(timeZone, undefined);
  }
  return formats.get(timeZone);
}

/** What a clock in that zone shows at an instant, as if that were in UTC. An unknown zone is taken for UTC. */
export function clockIn(timeZone: string, instant: string): Date {
  const shown = timeZone === "UTC" ? undefined : formatFor(timeZone)?.format(new Date(instant));
  const clock = new Date(`${shown?.replace(" ", "T")}Z`);
  return Number.isNaN(clock.getTime()) ? new Date(instant) : clock;
}

export function namesZone(writtenDate: string): boolean {
  return /:\d\d(?:[.,]\d+)?(?: ?[ap]m)? ?(?:[-+]\d|z|(?![ap]m)[a-z]{2,4}$)/i.test(writtenDate);
}

/** A date that was written with no zone, and so was read as UTC, moved to the zone that its writer meant. */
export function inZone(date: ArticleDate, timeZone: string): ArticleDate {
  const written = Date.parse(date.instant);
  const offsetAt = (time: number): number =>
    Math.round((clockIn(timeZone, new Date(time).toISOString()).getTime() - time) / 60_000) * 60_000;
  // The second step corrects the first where the clocks change in between.
  return { day: date.day, instant: new Date(written - offsetAt(written - offsetAt(written))).toISOString() };
}
