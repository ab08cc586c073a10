import type { RenderRule } from "../targets/renderer.ts";
import type { Html } from "./html.ts";

/** HTML, or a renderer with its props. Such a renderer must not be async. */
export type FlowItem = Html | RenderRule;

/** Things to show, in order. A layout forwards them without looking inside. */
export type Flow = readonly FlowItem[];

/** The names of the slots, in the order in which a page has them. */
export const SLOT_NAMES = ["head", "article-header", "article-footer", "body-end"] as const;
/** The name of a slot: a place in every layout where extensions can show something. */
export type SlotName = (typeof SLOT_NAMES)[number];

/** What extensions put around the content. */
export type Slots = { readonly [Name in SlotName]?: Flow | undefined };

/** Slots add up: nothing in a later set replaces anything in an earlier one. */
export function addSlots(...sets: readonly (Slots | undefined)[]): Slots {
  const sum: Record<string, Flow> = {};
  for (const set of sets) {
    // A misspelt name is passed on, for the host to report.
    for (const name in set) {
      const items = (sum[name] ?? []).concat(set[name as SlotName] ?? []);
      if (items.length > 0) sum[name] = items;
    }
  }
  return sum;
}
