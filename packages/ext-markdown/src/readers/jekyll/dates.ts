import type { ArticleDate } from "@kitchensink/core";
import { dateIn, writtenDate } from "../../metadata/dates.ts";
import type { Keys } from "../../metadata/keys.ts";
import { clockIn, inZone, namesZone } from "../../metadata/time-zones.ts";
import type { Page } from "../../urls/file-name.ts";
import type { Placeholders } from "../../urls/pattern.ts";

const DAY = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** A date with no zone is in the site's, unless YAML reads it first: a bare time with seconds is in UTC. */
export function dateOf(keys: Keys, fileName: string, timeZone: string | undefined): ArticleDate | undefined {
  const own = writtenDate(keys);
  const date = own ?? dateIn(fileName);
  const written = own ? String(keys.peek("date")) : "";
  const isFixed = namesZone(written) || (/\d:\d\d:\d\d/.test(written) && !keys.isQuoted("date"));
  return date && timeZone && !isFixed ? inZone(date, timeZone) : date;
}

/** What a clock shows at the page's date, as if in UTC: in the given zone, or else as it was written. */
export function clockOf({ date, keys }: Page, timeZone: string | undefined): Date | undefined {
  if (!date) return undefined;
  if (timeZone) return clockIn(timeZone, date.instant);
  const [, hour = 0, minute = 0, second = 0] = /(\d\d?):(\d\d)(?::(\d\d))?/.exec(String(keys.peek("date"))) ?? [];
  return new Date(Date.parse(date.day) + ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * 1000);
}

function dayOfYear(moment: Date): number {
  return Math.floor((moment.getTime() - Date.UTC(moment.getUTCFullYear(), 0)) / DAY) + 1;
}

/** For a page with no date, each has no value. */
export function datePlaceholders(clock: Date | undefined): Placeholders {
  const moment = clock ?? new Date(0);
  const [year = "", month = "", day = "", hour, minute, second] = moment.toISOString().split(/[-T:.]/);
  const weekday = (moment.getUTCDay() + 6) % 7;
  // In ISO 8601, a week belongs to the year of its Thursday.
  const thursday = new Date(moment.getTime() + (3 - weekday) * DAY);
  const values = {
    ...{ year, month, day, hour, minute, second, short_year: year.slice(2) },
    ...{ i_month: String(Number(month)), i_day: String(Number(day)) },
    ...{ long_month: MONTHS[Number(month) - 1], short_month: MONTHS[Number(month) - 1]?.slice(0, 3) },
    ...{ long_day: WEEKDAYS[weekday], short_day: WEEKDAYS[weekday]?.slice(0, 3), w_day: String(weekday + 1) },
    y_day: String(dayOfYear(moment)).padStart(3, "0"),
    week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, "0"),
    w_year: String(thursday.getUTCFullYear()),
  };
  return clock ? values : Object.fromEntries(Object.keys(values).map((name) => [name, undefined]));
}
