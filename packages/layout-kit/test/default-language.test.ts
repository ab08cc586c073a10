import { expect, test } from "vitest";
import { formatDate } from "../src/language/dates.ts";
import { countInEnglish, isCount } from "../src/language/default-language.ts";
import { pluralForm } from "../src/language/plurals.ts";

test("writes an English date as Intl does", () => {
  const { format } = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });
  const ofLeapYear = Array.from({ length: 366 }, (_, index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString());
  for (const day of [
    ...ofLeapYear.map((instant) => instant.slice(0, 10)),
    "0999-01-02",
    "1000-01-01",
    "1582-10-10",
    "2026-02-31",
  ])
    expect(formatDate({ day }, "en")).toBe(format(Date.parse(day)));
});

test("counts in English as Intl does", () => {
  const rules = new Intl.PluralRules("en");
  for (const count of [-1, -0, 1.5, Number.NaN, 123_456, 1_234_567, 1e21, ...Array(1002).keys()]) {
    expect(pluralForm("one|other", count, "en")).toBe(rules.select(count));
    if (isCount(count)) expect(countInEnglish(count)).toBe(count.toLocaleString("en"));
  }
});
