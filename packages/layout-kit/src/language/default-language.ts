// To start `Intl` takes 10 ms, a twentieth of a small build. Most sites need no more of it than these answers, which a
// test compares with its own.

/** The language of a site that names none. */
export const DEFAULT_LANGUAGE = "en";

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** Such as `1 March 2026`; `undefined` where `Intl` must be asked. */
export function dayInEnglish(day: string): string | undefined {
  const date = new Date(day);
  const year = date.getUTCFullYear();
  return year >= 1000 ? `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${year}` : undefined;
}

/** A whole number from 1 up. Of these, English has its singular for 1 alone. */
export function isCount(number: number): boolean {
  return Number.isSafeInteger(number) && number > 0;
}

/** Such as `12,345`. */
export function countInEnglish(count: number): string {
  return count < 1000 ? String(count) : String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
