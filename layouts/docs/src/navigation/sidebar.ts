import { shared } from "@kitchensink/core";
import { type Entry, firstPage } from "./outline.ts";

/** One row of a sidebar. */
export type SidebarRow =
  | { readonly kind: "page"; readonly title: string; readonly url: string }
  /** The own page of the group that it is in. */
  | { readonly kind: "overview"; readonly url: string }
  | {
      readonly kind: "group";
      readonly title: string;
      readonly rows: readonly SidebarRow[];
      readonly collapsed: boolean;
    }
  /** A group whose rows are on its own pages only. */
  | { readonly kind: "closed"; readonly title: string; readonly url: string }
  /** Stands for rows that are left out, and leads to the nearest of them. */
  | { readonly kind: "more"; readonly count: number; readonly url: string };

/** An outline of up to this many entries is shown whole on every page. */
const WHOLE_OUTLINE = 100;
/** Past that, a page shows only the groups that it is in, and at most this many rows of each. */
export const ROWS_PER_GROUP = 40;
/** Up to this many entries, the top groups start open. */
const OPEN_OUTLINE = 40;

/** An entry, by its place in the group around it. */
export interface Step {
  readonly group: Entry;
  readonly index: number;
}

function countEntries({ children = [] }: Entry): number {
  return children.reduce((sum, child) => sum + 1 + countEntries(child), 0);
}

function shutRow(entry: Entry): SidebarRow {
  const { title, children, collapsed = true } = entry;
  if (!children) return { kind: "page", title, url: entry.url ?? "" };
  const url = firstPage([entry]);
  // A group of links has no page on which it would be open.
  return url ? { kind: "closed", title, url } : { kind: "group", title, rows: children.map(shutRow), collapsed };
}

function ownRow({ article, title }: Entry, depth: number): SidebarRow[] {
  if (!article) return [];
  return [depth === 0 ? { kind: "page", title, url: article.url } : { kind: "overview", url: article.url }];
}

function wholeRows(group: Entry, depth: number, isShort: boolean): SidebarRow[] {
  const rows = (group.children ?? []).map((entry): SidebarRow => {
    if (!entry.children) return shutRow(entry);
    const collapsed = entry.collapsed ?? (depth > 0 || !isShort);
    return { kind: "group", title: entry.title, rows: wholeRows(entry, depth + 1, isShort), collapsed };
  });
  return [...ownRow(group, depth), ...rows];
}

/** Long groups are cut into equal runs, so that all pages of a run have one sidebar. */
function runOf({ group: { children = [] }, index }: Step): { start: number; end: number } {
  const length = Math.ceil(children.length / Math.ceil(children.length / ROWS_PER_GROUP)) || 1;
  const start = index - (index % length);
  return { start, end: Math.min(children.length, start + length) };
}

function moreRows(nearestFirst: readonly Entry[]): SidebarRow[] {
  const url = firstPage(nearestFirst);
  return url ? [{ kind: "more", count: nearestFirst.length, url }] : nearestFirst.map(shutRow);
}

function partialRows(path: readonly Step[], depth: number): SidebarRow[] {
  const step = path[depth];
  if (!step) return [];
  const { children = [] } = step.group;
  const { start, end } = runOf(step);
  const rows = children.slice(start, end).map((entry): SidebarRow => {
    if (entry !== path[depth + 1]?.group) return shutRow(entry);
    return { kind: "group", title: entry.title, rows: partialRows(path, depth + 1), collapsed: false };
  });
  return [
    ...ownRow(step.group, depth),
    ...moreRows(children.slice(0, start).reverse()),
    ...rows,
    ...moreRows(children.slice(end)),
  ];
}

/** Gives the sidebar for the entry at the end of a path. Its size does not grow with the number of pages. */
export function sidebarsOf(root: Entry): (path: readonly Step[]) => readonly SidebarRow[] {
  const count = countEntries(root);
  if (count <= WHOLE_OUTLINE) {
    const whole = shared(wholeRows(root, 0, count <= OPEN_OUTLINE));
    return () => whole;
  }
  const made = new Map<string, readonly SidebarRow[]>();
  return (path) => {
    const key = path.map((step, depth) => (depth === path.length - 1 ? runOf(step).start : step.index)).join();
    const rows = made.get(key) ?? shared(partialRows(path, 0));
    made.set(key, rows);
    return rows;
  };
}
