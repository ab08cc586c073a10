import {
  Content,
  defineComponent,
  isRootRelative,
  type ReplaceableComponent,
  rawHtml,
  renderMarkup,
  url,
} from "@kitchensink/core";
import { drawnOnce, word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { SidebarRow } from "../navigation/sidebar.ts";

export interface SidebarProps {
  readonly rows: readonly SidebarRow[];
  /** The destination of the page that it is on. */
  readonly current: string;
  readonly lang: string | undefined;
}

function holds(row: SidebarRow, current: string): boolean {
  return row.kind === "group" ? row.rows.some((inner) => holds(inner, current)) : row.url === current;
}

function drawRow(row: SidebarRow, { current, lang }: SidebarProps): VNode {
  switch (row.kind) {
    case "group":
      return (
        <details open={!row.collapsed || holds(row, current)}>
          <summary>{row.title}</summary>
          {drawRows({ rows: row.rows, current, lang })}
        </details>
      );
    case "more":
    case "closed":
      return (
        <a class={`docs-${row.kind}`} href={url(row.url)}>
          {row.kind === "more" ? word("morePages", lang, { n: row.count }) : row.title}
        </a>
      );
    default:
      return (
        <a
          href={url(row.url)}
          class={isRootRelative(row.url) ? undefined : "docs-external"}
          aria-current={row.url === current ? "page" : undefined}
        >
          {row.kind === "overview" ? word("overview", lang) : row.title}
        </a>
      );
  }
}

function drawRows(props: SidebarProps): VNode {
  const { rows, current, lang } = props;
  const variant = `row ${lang}`;
  const items = rows.map((row) => {
    const draw = (): VNode => <li>{drawRow(row, props)}</li>;
    return holds(row, current) ? rawHtml(renderMarkup(draw())) : drawnOnce(row, variant, draw);
  });
  return (
    <ul>
      <Content of={items} />
    </ul>
  );
}

export const Sidebar: ReplaceableComponent<SidebarProps> = defineComponent("docs/sidebar", drawRows);
