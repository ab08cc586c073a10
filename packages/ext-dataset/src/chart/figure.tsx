import { type SectionContext, SiteError } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { type FoundTable, pickColumns } from "../find-table.ts";
import { TableView } from "../table/view.tsx";
import { type ChartData, chartData } from "./chart-data.ts";
import { type ChartLook, type ChartType, drawChart } from "./drawing.tsx";
import { SERIES_LOOKS, seriesClass } from "./marks.tsx";

export interface ChartOptions {
  readonly type?: ChartType | undefined;
  readonly x?: string | undefined;
  readonly y?: readonly string[] | undefined;
  readonly stack?: boolean | undefined;
  readonly caption?: string | undefined;
}

/** One picture, scaled down to a phone, would have text too small to read. The stylesheet shows one of these two. */
const WIDTHS = { wide: 680, narrow: 330 };

function Legend({ series, type }: Pick<ChartData, "series"> & Pick<ChartLook, "type">): VNode {
  return (
    <ul class="legend" aria-hidden="true">
      {series.map(({ name }, index) => (
        <li>
          <svg
            class={seriesClass(index)}
            width={type === "line" ? 28 : 12}
            height="12"
            fill="currentColor"
            aria-hidden="true"
          >
            {type === "line" ? (
              <path class="line" d="M0 6H28" stroke="currentColor" />
            ) : (
              <rect width="12" height="12" rx="2" />
            )}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}

/** A chart as SVG, with its legend, and its table as the text alternative. */
export function chartFigure(table: FoundTable, options: ChartOptions, context: SectionContext): VNode {
  const { lang } = context.settings;
  const data = chartData(table, options.x, options.y, lang);
  const type = options.type ?? (data.axis === "category" ? "bar" : "line");
  const canStack = type === "bar" || type === "area";
  if (options.stack && !canStack)
    throw new SiteError("only bars and areas stack", { path: ["stack"], hint: "add type=bar or type=area" });
  if (data.series.length > SERIES_LOOKS) {
    context.warn(`this chart has more series than its ${SERIES_LOOKS} colours`, { hint: 'name fewer columns in "y"' });
  }
  const look: ChartLook = { type, isStacked: options.stack ?? type === "area", lang };
  const label = options.caption ?? `${table.source.name}: ${data.series.map(({ name }) => name).join(", ")}`;
  const pictures = Object.entries(WIDTHS).map(([size, width]) => {
    const { height, content } = drawChart(data, look, width);
    // Where the stylesheet is absent, as in a feed, only the wide picture shows.
    const display = size === "wide" ? undefined : "none";
    return (
      <svg
        class={size}
        viewBox={`0 0 ${width} ${height}`}
        fill="currentColor"
        display={display}
        role="img"
        aria-label={label}
        data-pagefind-ignore=""
      >
        {content}
      </svg>
    );
  });
  return (
    <figure class="dataset-chart">
      {options.caption && <figcaption>{options.caption}</figcaption>}
      <Legend series={data.series} type={type} />
      {pictures}
      {/* Names and dates explain themselves, and bare numbers do not. */}
      {data.axis === "number" && (
        <p class="axis-name" aria-hidden="true">
          {table.columns[data.indexes[0] ?? 0]}
        </p>
      )}
      <details>
        <summary>{word("asText", context.lang)}</summary>
        <TableView {...pickColumns(table, data.indexes)} name={label} />
      </details>
    </figure>
  );
}
