import { defineSectionType, type SectionType } from "@kitchensink/core";
import * as v from "valibot";
import { findTable, readOptions } from "../find-table.ts";
import { TABLE_STYLES } from "../table/section.tsx";

/** Unquoted, a column that is named after a year arrives as a number. */
const column = v.pipe(v.union([v.string(), v.number()]), v.transform(String));

const optionsSchema = v.strictObject(
  {
    type: v.optional(v.picklist(["bar", "line", "area", "dot"])),
    x: v.optional(column),
    y: v.optional(
      v.pipe(
        v.union([v.array(column), column]),
        v.transform((names) => [names].flat()),
      ),
    ),
    stack: v.optional(v.boolean()),
    caption: v.optional(v.string()),
  },
  'the options of a chart are "type", "x", "y", "stack" and "caption"',
);

/** `::chart[NAME]` draws the dataset of that name. */
export const chart: SectionType<"chart", string> = defineSectionType({
  key: "chart",
  description: "A chart of a dataset",
  named: true,
  body: "text",
  kept: false,
  // A site may have had a chart of its own before this one shipped.
  fallback: true,
  assets: [new URL("../../assets/chart.css", import.meta.url)],
  async render(body, context) {
    const table = await findTable(context);
    const options = await readOptions(body, optionsSchema, context);
    const { chartFigure } = await import("./figure.tsx");
    context.useAssets([TABLE_STYLES]);
    return chartFigure(table, options, context);
  },
});
