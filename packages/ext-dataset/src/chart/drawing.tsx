import type { VNode } from "preact";
import type { ChartData } from "./chart-data.ts";
import { bars, dots, type Frame, line, piecesOf, seriesClass } from "./marks.tsx";
import { type Axis, bandAxis, positionAxis, scale, shorten, valueAxis, widest } from "./scales.ts";

export type ChartType = "bar" | "line" | "area" | "dot";

export interface ChartLook {
  readonly type: ChartType;
  readonly isStacked: boolean;
  readonly lang: string;
}

const [TOP, BOTTOM, RIGHT, GAP] = [10, 28, 24, 8];
/** The least height of a sideways row's band, and of each bar in it. */
const [ROW_HEIGHT, BAR_HEIGHT] = [28, 14];

interface Layout {
  readonly height: number;
  readonly left: number;
  readonly rows: Axis;
  readonly values: Axis;
  readonly isSideways: boolean;
}

/** Bars lie sideways where their names would not fit under them. */
function layOut(data: ChartData, ends: readonly number[], lanes: number, width: number, look: ChartLook): Layout {
  const { labels } = data;
  const values = valueAxis(ends, 5, look.lang);
  const left = widest(values.ticks.map(({ text }) => text)) + GAP + 4;
  const length = width - left - RIGHT;
  const isBar = look.type === "bar";
  if (!isBar || data.axis !== "category" || widest(labels) + 6 <= length / labels.length) {
    const rows = isBar ? bandAxis(labels, length) : positionAxis(data, length, look.lang);
    return { height: Math.round(160 + width / 4), left, rows, values, isSideways: false };
  }
  const names = labels.map((label) => shorten(label, width * 0.4));
  return {
    height: TOP + BOTTOM + labels.length * Math.max(ROW_HEIGHT, lanes * BAR_HEIGHT),
    left: widest(names) + GAP + 4,
    rows: { domain: [-0.5, labels.length - 0.5], ticks: names.map((text, value) => ({ value, text })) },
    values: valueAxis(ends, width / 140, look.lang),
    isSideways: true,
  };
}

function Axes({
  layout,
  frame,
  width,
}: {
  readonly layout: Layout;
  readonly frame: Frame;
  readonly width: number;
}): VNode {
  const { left, height, rows, values, isSideways } = layout;
  const label = (isBelow: boolean, at: number, text: string): VNode =>
    isBelow ? (
      <text x={at} y={height - GAP} text-anchor="middle">
        {text}
      </text>
    ) : (
      <text x={left - GAP} y={at} dy="0.35em" text-anchor="end">
        {text}
      </text>
    );
  const rule = (at: number): string =>
    isSideways ? `M${at} ${TOP}V${height - BOTTOM}` : `M${left} ${at}H${width - RIGHT}`;
  return (
    <g class="axes" font-size="13">
      {values.ticks.map(({ value }) => (
        <path d={rule(frame.along(value))} stroke="currentColor" opacity={value === 0 ? 0.8 : 0.2} />
      ))}
      {values.ticks.map(({ value, text }) => label(isSideways, frame.along(value), text))}
      {rows.ticks.map(({ value, text }) => label(!isSideways, frame.across(value), text))}
    </g>
  );
}

/** A chart's axes and marks for a picture `width` pixels wide, and the height that they take. */
export function drawChart(data: ChartData, look: ChartLook, width: number): { height: number; content: VNode } {
  const { type, isStacked } = look;
  const pieces = piecesOf(data, isStacked);
  // The length of a bar means nothing unless its axis starts at zero.
  const ends = pieces.flat().flatMap(({ span }) => (type === "bar" || type === "area" ? span : span[1]));
  const lanes = isStacked ? 1 : pieces.length;
  const layout = layOut(data, ends, lanes, width, look);
  const { height, left, rows, values, isSideways } = layout;
  const frame: Frame = {
    across: scale(rows.domain, isSideways ? [TOP, height - BOTTOM] : [left, width - RIGHT]),
    along: scale(values.domain, isSideways ? [left, width - RIGHT] : [height - BOTTOM, TOP]),
    isSideways,
  };
  const marks = pieces.map((each, index) => (
    <g class={seriesClass(index)}>
      {type === "bar" && bars(each, isStacked ? 0 : index, lanes, frame)}
      {type === "dot" && dots(each, data.positions, frame, 4)}
      {(type === "line" || type === "area") && line(each, data.positions, frame, type === "area")}
    </g>
  ));
  return { height, content: <>{[<Axes layout={layout} frame={frame} width={width} />, marks]}</> };
}
