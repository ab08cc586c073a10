import { expect, test } from "vitest";
import { readDate } from "../src/input/dates.ts";
import { faultOf } from "./site-errors.ts";

test.each([
  ["2026-03-01", "03-01T00:00:00.000"],
  ["2026-03-01 09:00", "03-01T09:00:00.000"],
  ["2026-03-01T23:30:00-08:00", "03-02T07:30:00.000"],
  ["2026-03-01 02:12:52 +0200", "03-01T00:12:52.000"],
  ["2026-03-01T01:00:00+05:30", "02-28T19:30:00.000"],
  ["2026-03-01T09:00:00.123456Z", "03-01T09:00:00.123"],
  ["2026-03-01 09:00:00 +0100 CET", "03-01T08:00:00.000"],
  ["2026-03-01T09:00+01:00[Europe/Paris]", "03-01T08:00:00.000"],
  ["2026-03-01 9:05 pm PST", "03-02T05:05:00.000"],
  [" 2026-3-1 ", "03-01T00:00:00.000"],
  ["2026/03/01", "03-01T00:00:00.000"],
  ["2026–03–01", "03-01T00:00:00.000"],
  ["20260301T090000Z", "03-01T09:00:00.000"],
  ["2026年3月1日", "03-01T00:00:00.000"],
  ["1 March 2026", "03-01T00:00:00.000"],
  ["1st of March, 2026", "03-01T00:00:00.000"],
  ["01-Mar-2026", "03-01T00:00:00.000"],
  ["March 1, 2026 at 12am", "03-01T00:00:00.000"],
  ["Sunday, Mar. 1st 2026", "03-01T00:00:00.000"],
  ["Sun, 01 Mar 2026 09:00:00 GMT", "03-01T09:00:00.000"],
  ["Sun Mar  1 09:00:00 UTC 2026", "03-01T09:00:00.000"],
  ["Sun Mar 01 2026 09:00:00 GMT+0100 (Central European Time)", "03-01T08:00:00.000"],
])("%s is 1 March", (written, moment) => {
  expect(readDate(written)).toEqual({ day: "2026-03-01", instant: `2026-${moment}Z` });
});

test.each(["25/03/2026", "03/25/2026", "25.3.2026"])("%s can be read one way only", (written) => {
  expect(readDate(written).day).toBe("2026-03-25");
});

test("01/03/2026 is ambiguous, and the hint shows both readings", async () => {
  expect(await faultOf(readDate, "01/03/2026")).toMatchObject({
    message: expect.stringContaining("ambiguous"),
    hint: "write it as 2026-03-01 or 2026-01-03",
  });
});

test.each([
  ["2026-02-30", "no such day"],
  ["2100-02-29", "no such day"],
  ["2026-03-00", "no such day"],
  ["2026-13-01", "no month"],
  ["1 Marsh 2026", "no month"],
  ["2026-03-01 25:00", "no such time"],
  ["2026-03-01 09:00 IST", "unknown time zone"],
  ["March 2026", "a year, a month and a day"],
  ["", "a year, a month and a day"],
])("%j is refused: %s", async (written, cause) => {
  expect((await faultOf(readDate, written)).message).toContain(cause);
});
