import type { VNode } from "preact";
import type { ChartData, Series } from "./chart-data.ts";
import type { Span } from "./scales.ts";

/** How many colours and dashes the stylesheet has. */
export const SERIES_LOOKS = 8;
/** A line through more points than this is drawn without them. */
const MOST_POINTS = 40;

/** One value of one series, from where it starts, which is zero or the top of the one below, to where it ends. */
export interface Piece {
  readonly row: number;
  readonly span: Span;
  readonly title: string;
}

/** Turns a row's place and a value into pixels. */
export interface Frame {
  across(position: number): number;
  along(value: number): number;
  /** Whether values run from left to right, and rows from top to bottom. */
  readonly isSideways: boolean;
}

export const seriesClass = (index: number): string => `series-${(index % SERIES_LOOKS) + 1}`;

/** For each series, a piece for each row that has a value. Stacks grow away from zero on both sides. */
export function piecesOf({ series, labels }: ChartData, isStacked: boolean): Piece[][] {
  const [above, below] = [labels.map(() => 0), labels.map(() => 0)];
  const ofSeries = ({ name, values, cells }: Series): Piece[] =>
    values.flatMap((value, row) => {
      if (value === undefined) return [];
      const ends = value < 0 ? below : above;
      const start = ends[row] ?? 0;
      if (isStacked) ends[row] = start + value;
      return { row, span: [start, start + value] as const, title: `${labels[row]}, ${name}: ${cells[row]}` };
    });
  return series.map(ofSeries);
}

/** The bars of one series, which takes the `lane`th of `lanes` equal parts of each row's band. */
export function bars(pieces: readonly Piece[], lane: number, lanes: number, frame: Frame): VNode[] {
  return pieces.map(({ row, span, title }) => {
    const edges = [lane, lane + 1].map((part) => frame.across(row - 0.36 + (0.72 * part) / lanes));
    const [sides, ends] = [edges, span.map(frame.along)];
    const [xs, ys] = frame.isSideways ? [ends, sides] : [sides, ends];
    const size = ([a = 0, b = 0]: number[]): number => Math.round(Math.abs(b - a) * 10) / 10;
    return (
      <rect x={Math.min(...xs)} y={Math.min(...ys)} width={size(xs)} height={size(ys)}>
        <title>{title}</title>
      </rect>
    );
  });
}

export function dots(pieces: readonly Piece[], positions: readonly number[], frame: Frame, radius: number): VNode[] {
  return pieces.map(({ row, span, title }) => (
    <circle cx={frame.across(positions[row] ?? 0)} cy={frame.along(span[1])} r={radius}>
      <title>{title}</title>
    </circle>
  ));
}

/** The stretches of a series between its gaps, each in the order of the axis. */
function stretchesOf(pieces: readonly Piece[], positions: readonly number[]): Piece[][] {
  const byRow = new Map(pieces.map((piece) => [piece.row, piece]));
  const stretches: Piece[][] = [[]];
  for (const row of [...positions.keys()].sort((a, b) => (positions[a] ?? 0) - (positions[b] ?? 0))) {
    const piece = byRow.get(row);
    if (piece) stretches.at(-1)?.push(piece);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

/** The line of one series, with the area under it if `isFilled`. */
export function line(pieces: readonly Piece[], positions: readonly number[], frame: Frame, isFilled: boolean): VNode {
  const stretches = stretchesOf(pieces, positions);
  const points = (stretch: readonly Piece[], end: 0 | 1): string[] =>
    stretch.map(({ row, span }) => `${frame.across(positions[row] ?? 0)} ${frame.along(span[end])}`);
  const outline = (stretch: readonly Piece[]): string =>
    `M${[...points(stretch, 1), ...points(stretch, 0).reverse()]}Z`;
  // A value between two gaps has no line, so it always needs its point.
  const marked = pieces.length <= MOST_POINTS ? pieces : stretches.filter(({ length }) => length === 1).flat();
  return (
    <>
      {isFilled && <path d={stretches.map(outline).join("")} opacity="0.3" />}
      <path
        class="line"
        d={stretches.map((each) => `M${points(each, 1)}`).join("")}
        fill="none"
        stroke="currentColor"
      />
      {dots(marked, positions, frame, 3)}
    </>
  );
}
