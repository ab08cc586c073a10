import { SiteError } from "../diagnostics/site-error.ts";

/** A date as `readDate` gives it: a moment to order by, and the day to show. */
export interface ArticleDate {
  /** The moment, in ISO 8601 and UTC: for ordering and for feeds. */
  readonly instant: string;
  /** `YYYY-MM-DD` as the writer's calendar had it: for showing. */
  readonly day: string;
}

type Fields = Readonly<Record<string, string | undefined>>;

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** Hours ahead of UTC. Names that several zones go by, such as IST, are left out. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, hst: -10 },
  ...{ hkt: 8, sgt: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
};

const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const YEAR = String.raw`(?<year>\d{4})`;
const MONTH = String.raw`(?<month>\d\d?|[a-z]{3,9})`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const CLOCK =
  String.raw`(?<hour>\d\d?)(?::?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))` +
  String.raw`(?: ?(?<half>[ap])\.?m\.?)?`;
const OFFSET = String.raw`(?:gmt|utc)?(?<sign>[-+])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?(?: [a-z]{1,5})?`;
const ZONE = String.raw`(?: ?(?:${OFFSET}|(?<zone>[a-z]{1,4}))(?: \([^()]*\)|\[[^[\]]*\])?)?`;
const TIME = `(?:(?:t|,? (?:at |- )?)${CLOCK})?${ZONE}`;

const FORMS = [
  `${YEAR}[-/.]${MONTH}[-/.]${DAY}${TIME}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)${TIME}`,
  `${YEAR}[年년] ?${MONTH}[月월] ?${DAY}[日일]${TIME}`,
  String.raw`${WEEKDAY}${DAY}(?:\.? (?:of )?|[-/])${MONTH_NAME}(?:,? |[-/])${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY}(?:, ?| )${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY} ${CLOCK}${ZONE} ${YEAR}`,
  String.raw`(?<left>\d\d?)[-/.](?<right>\d\d?)[-/.]${YEAR}${TIME}`,
].map((form) => new RegExp(`^${form}$`));

/** ISO 8601 in UTC, on a day that every month has: nothing to check or to convert. */
const USUAL_FORM = /^(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8]))(?:T((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)Z)?$/;

const HINT = "write it as 2026-03-01, or with a time as 2026-03-01T09:00:00+01:00";

/** Reads a date as people write it. One with no zone is in UTC; the machine's zone and locale play no part. */
export function readDate(text: string): ArticleDate {
  const usual = USUAL_FORM.exec(text);
  if (usual?.[1]) return { instant: `${usual[1]}T${usual[2] ?? "00:00:00"}.000Z`, day: usual[1] };
  const tidy = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[‐-―−]/g, "-");
  for (const form of FORMS) {
    const fields = form.exec(tidy)?.groups;
    if (fields) return toDate(text, fields.left ? withDayAndMonth(text, fields) : fields);
  }
  throw dateError(text, "is not a date with a year, a month and a day");
}

function dateError(text: string, problem: string, hint = HINT): SiteError {
  return new SiteError(`"${text}" ${problem}`, { hint, offset: 0, length: text.length, value: text });
}

function isoDay(year: string | undefined, month: number, day: number): string {
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}

/** `25/03/2026` can be read one way only, but `01/03/2026` is March in London and January in New York. */
function withDayAndMonth(text: string, fields: Fields): Fields {
  const [left, right] = [Number(fields.left), Number(fields.right)];
  if (left > 12 || left === right) return { ...fields, day: fields.left, month: fields.right };
  if (right > 12) return { ...fields, day: fields.right, month: fields.left };
  const choices = `${isoDay(fields.year, right, left)} or ${isoDay(fields.year, left, right)}`;
  throw dateError(text, "is ambiguous: either number could be the month", `write it as ${choices}`);
}

function toDate(text: string, fields: Fields): ArticleDate {
  const { year, month: writtenMonth = "" } = fields;
  const month = Number(writtenMonth) || MONTHS.findIndex((name) => name.startsWith(writtenMonth)) + 1;
  if (month < 1 || month > 12) throw dateError(text, `is not a date: there is no month "${writtenMonth}"`);
  const day = Number(fields.day);
  const moment = new Date(0);
  moment.setUTCFullYear(Number(year), month - 1, day);
  if (moment.getUTCDate() !== day) throw dateError(text, "is not a date: no such day", "check the day and the month");
  moment.setTime(moment.getTime() + millisecondsIntoDay(text, fields) - zoneMinutes(text, fields) * 60_000);
  return { instant: moment.toISOString(), day: isoDay(year, month, day) };
}

function millisecondsIntoDay(text: string, { hour, minute, second, fraction = "", half }: Fields): number {
  const [hours, minutes, seconds] = [Number(hour ?? 0), Number(minute ?? 0), Number(second ?? 0)];
  const lastHour = half ? 12 : minutes + seconds === 0 ? 24 : 23;
  if (hours > lastHour || minutes > 59 || seconds > 60) throw dateError(text, "is not a date: no such time of day");
  const fullHours = half ? (hours % 12) + (half === "p" ? 12 : 0) : hours;
  return ((fullHours * 60 + minutes) * 60 + seconds) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
}

function zoneMinutes(text: string, fields: Fields): number {
  const hours = fields.zone ? ZONES[fields.zone] : Number(fields.zoneHours ?? 0);
  const minutes = Number(fields.zoneMinutes ?? 0);
  if (hours === undefined || hours > 18 || minutes > 59) {
    throw dateError(text, "has an unknown time zone", "write the zone as its distance from UTC, such as +05:30");
  }
  return (fields.sign === "-" ? -1 : 1) * (hours * 60 + minutes);
}
