import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { filterRows, type Sorting, sortRows } from "./arrange-rows.ts";
import { type TableProps, TableView } from "./view.tsx";

export interface LiveTableProps extends TableProps {
  readonly lang: string;
  readonly sort: boolean;
  /** The filter's words, where the table has one. `count` holds `{n}` and `{total}`. */
  readonly filter?: { readonly label: string; readonly count: string } | undefined;
}

/** Each press of a column's name goes on: ascending, descending, and as written. */
function nextSorting(sorting: Sorting | undefined, column: number): Sorting | undefined {
  if (sorting?.column !== column) return { column, order: "ascending" };
  return sorting.order === "ascending" ? { column, order: "descending" } : undefined;
}

export default function LiveTable({ lang, sort, filter, ...table }: LiveTableProps): VNode {
  const { rows } = table;
  const [sorting, setSorting] = useState<Sorting>();
  const [query, setQuery] = useState("");
  const [isAlive, setAlive] = useState(false);
  const field = useRef<{ value: string } | null>(null);
  useEffect(() => {
    setAlive(true);
    // The reader may have typed before the script came, or the browser may have restored the field.
    setQuery(field.current?.value ?? "");
  }, []);
  const sorted = useMemo(() => (sorting ? sortRows(rows, sorting, lang) : rows), [rows, sorting, lang]);
  const shown = filterRows(sorted, query);

  const button = (title: string, column: number): VNode => (
    <button type="button" disabled={!isAlive} onClick={() => setSorting(nextSorting(sorting, column))}>
      {title}
    </button>
  );
  const count = filter?.count
    .replace("{n}", shown.length.toLocaleString(lang))
    .replace("{total}", rows.length.toLocaleString(lang));
  return (
    <div class="dataset-live">
      {filter && (
        <p class="dataset-filter" data-pagefind-ignore="">
          <label>
            {filter.label}{" "}
            <input type="search" ref={field as never} onInput={() => setQuery(field.current?.value ?? "")} />
          </label>
          <span role="status">{query.trim() && count}</span>
        </p>
      )}
      <TableView {...table} shown={shown} sorting={sorting} heading={sort ? button : undefined} />
    </div>
  );
}
