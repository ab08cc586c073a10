import type { Table } from "@kitchensink/core";
import type { ComponentChildren, VNode } from "preact";
import { jsxEscape } from "preact/jsx-runtime";
import { looksNumeric } from "../cell-numbers.ts";
import type { Sorting } from "./arrange-rows.ts";

export interface TableProps extends Table {
  readonly caption?: string | undefined;
  /** What assistive technology calls a table that has no caption. */
  readonly name?: string | undefined;
}

interface TableViewProps extends TableProps {
  /** The rows to show, where those are not all of `rows` in their order. */
  readonly shown?: Table["rows"];
  readonly sorting?: Sorting | undefined;
  /** Draws a column's name. */
  heading?(name: string, column: number): ComponentChildren;
}

function isNumberColumn(rows: Table["rows"], column: number): boolean {
  return rows.every((row) => !row[column] || looksNumeric(row[column]));
}

// Text in place of JSX: with an element for each cell, a long table takes a third longer to build.
function rowsAsHtml(rows: Table["rows"], classes: readonly (string | undefined)[]): string {
  const openers = classes.map((name) => (name ? `<td class="${name}">` : "<td>"));
  const cellAsHtml = (cell: string, column: number): string => `${openers[column]}${jsxEscape(cell)}</td>`;
  return rows.map((row) => `<tr>${row.map(cellAsHtml).join("")}</tr>`).join("");
}

export function TableView({ caption, name, columns, rows, shown = rows, sorting, heading }: TableViewProps): VNode {
  const classes = columns.map((_, column) => (isNumberColumn(rows, column) ? "number" : undefined));
  return (
    <div class="dataset-table" tabindex={0}>
      <table aria-label={caption ? undefined : name}>
        {caption && <caption>{caption}</caption>}
        <thead>
          <tr>
            {columns.map((title, column) =>
              title === "" ? (
                <td />
              ) : (
                <th
                  scope="col"
                  class={classes[column]}
                  aria-sort={sorting?.column === column ? sorting.order : undefined}
                >
                  {heading?.(title, column) ?? title}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody dangerouslySetInnerHTML={{ __html: rowsAsHtml(shown, classes) }} />
      </table>
    </div>
  );
}
