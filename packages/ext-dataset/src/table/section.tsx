import { defineSectionType, Island, type SectionType } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import * as v from "valibot";
import { columnIndex, findTable, pickColumns, readOptions } from "../find-table.ts";
import type { LiveTableProps } from "./island.tsx";
import { TableView } from "./view.tsx";

export const TABLE_STYLES: URL = new URL("../../assets/table.css", import.meta.url);
const LIVE_STYLES = new URL("../../assets/live-table.css", import.meta.url);
const ISLAND = new URL("./island.js", import.meta.url);

const optionsSchema = v.strictObject(
  {
    caption: v.nullish(v.string()),
    columns: v.nullish(v.array(v.string())),
    sort: v.nullish(v.boolean(), false),
    filter: v.nullish(v.boolean(), false),
  },
  'the options of a table are "caption", "columns", "sort" and "filter"',
);

/** `=ext:table.json NAME` shows the dataset of that name. It is an island only where it sorts or filters. */
export const table: SectionType<"table", string> = defineSectionType({
  key: "table",
  description: "A dataset, shown as a table",
  named: true,
  body: "text",
  kept: false,
  assets: [TABLE_STYLES],
  async render(body, context) {
    const whole = await findTable(context);
    const { caption, columns, sort, filter } = await readOptions(body, optionsSchema, context);
    const indexes = columns?.map((name, position) => columnIndex(whole, name, ["columns", position]));
    const picked = indexes ? pickColumns(whole, indexes) : { columns: whole.columns, rows: whole.rows };
    const shown = { ...picked, caption: caption ?? undefined, name: context.section.name };
    if (shown.columns.length === 0) return null;
    if (!sort && !filter) return <TableView {...shown} />;

    context.useAssets([LIVE_STYLES]);
    const words = filter
      ? { label: word("filterRows", context.lang), count: word("rowsShown", context.lang) }
      : undefined;
    const props: LiveTableProps = { ...shown, lang: context.lang, sort, filter: words };
    return <Island of={ISLAND} props={props} />;
  },
});
