import { nice, ticks } from "d3-array";
import { utcTicks } from "d3-time";
import type { ChartData } from "./chart-data.ts";

export type Span = readonly [from: number, to: number];

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** A range of values, and the marks along it. */
export interface Axis {
  readonly domain: Span;
  readonly ticks: readonly Tick[];
}

const DAY = 86_400_000;

/** About how wide a text is in the chart's font, in pixels. Characters of East Asian scripts take twice the room. */
export function textWidth(text: string): number {
  return [...text].reduce((width, character) => width + (character >= "\u2e80" ? 13 : 7), 0);
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
}

export function shorten(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  const kept = [...text].slice(0, room / 7);
  while (kept.length > 1 && textWidth(kept.join("")) + 7 > room) kept.pop();
  return `${kept.join("").trimEnd()}…`;
}

/** Maps `domain` onto `range`, to a tenth of a pixel. A domain of one value lies in the middle. */
export function scale([low, high]: Span, [start, end]: Span): (value: number) => number {
  return (value) => Math.round((start + (end - start) * (high === low ? 0.5 : (value - low) / (high - low))) * 10) / 10;
}

export function extent(values: readonly number[]): Span {
  return values.reduce<Span>(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  );
}

function numberTicks(domain: Span, count: number, lang: string, areWhole: boolean, useGrouping = true): Tick[] {
  const values = ticks(...domain, count).filter((value) => !areWhole || Number.isInteger(value));
  const isLarge = Math.max(...domain.map(Math.abs)) >= 1e6;
  const options = { useGrouping, maximumSignificantDigits: 12, notation: isLarge ? "compact" : "standard" } as const;
  const { format } = new Intl.NumberFormat(lang, options);
  return values.map((value) => ({ value, text: format(value || 0) }));
}

/** The axis of a chart's values, widened to round numbers. */
export function valueAxis(values: readonly number[], count: number, lang: string): Axis {
  const [low, high] = extent(values);
  const domain = low === high ? nice(Math.min(low, 0), Math.max(high, 0) || 1, count) : nice(low, high, count);
  return { domain, ticks: numberTicks(domain, count, lang, values.every(Number.isInteger)) };
}

function dateTicks([first, last]: Span, count: number, lang: string): Tick[] {
  const found = utcTicks(new Date(first), new Date(last), count);
  const dates = found.length > 0 ? found : [new Date(first)];
  const atMidnight = dates.every((date) => date.getTime() % DAY === 0);
  const onFirstDays = atMidnight && dates.every((date) => date.getUTCDate() === 1);
  const onNewYears = onFirstDays && dates.length > 1 && dates.every((date) => date.getUTCMonth() === 0);
  const day = { month: "short", day: "numeric" } as const;
  const time = { ...(last - first > DAY && day), hour: "numeric", minute: "2-digit" } as const;
  const longer = onNewYears ? ({ year: "numeric" } as const) : ({ year: "numeric", month: "short" } as const);
  const { format } = new Intl.DateTimeFormat(lang, {
    timeZone: "UTC",
    ...(onFirstDays ? longer : atMidnight ? day : time),
  });
  return dates.map((date) => ({ value: date.getTime(), text: format(date) }));
}

/** Every nth tick, for the least n at which their texts do not touch. `pixels` is the distance between two values 1 apart. */
function thinOut(all: readonly Tick[], pixels: number): Tick[] {
  const gap =
    all.length > 1 ? (((all.at(-1)?.value ?? 0) - (all[0]?.value ?? 0)) / (all.length - 1)) * pixels : Infinity;
  const step = Math.max(1, Math.ceil((widest(all.map(({ text }) => text)) + 6) / gap));
  return all.filter((_, index) => index % step === 0);
}

/** An axis `length` pixels long with an equal band for each row. */
export function bandAxis(labels: readonly string[], length: number): Axis {
  const all = labels.map((label, value) => ({ value, text: shorten(label, Math.max(80, length / labels.length)) }));
  return { domain: [-0.5, labels.length - 0.5], ticks: thinOut(all, length / labels.length) };
}

/** An axis `length` pixels long on which each row lies at its own number or date. */
export function positionAxis({ axis, labels, positions }: ChartData, length: number, lang: string): Axis {
  if (axis === "category") return bandAxis(labels, length);
  const domain = extent(positions);
  const count = Math.max(3, Math.min(length / 90, positions.length - 1));
  // Years are the usual numbers here, and take no separator.
  const all =
    axis === "date"
      ? dateTicks(domain, count, lang)
      : numberTicks(domain, count, lang, positions.every(Number.isInteger), false);
  return { domain, ticks: thinOut(all, length / (domain[1] - domain[0])) };
}
