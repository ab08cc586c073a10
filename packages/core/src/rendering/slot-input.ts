import { isValidElement, type VNode } from "preact";
import type { Flow, FlowItem, SlotName } from "../content/flow.ts";
import { isHtml, rawHtml } from "../content/html.ts";
import { rewriteUrls } from "../html/rewrite-urls.ts";
import { isRootRelative, url } from "../urls/site-url.ts";
import { renderMarkup } from "./content.ts";

/** What an extension puts in one slot: JSX, an item of a flow, or a list of these. `false` and `null` show nothing. */
export type SlotContent = VNode | FlowItem | false | null | undefined | readonly SlotContent[];

/**
 * What the `slots` and `articleSlots` of `defineExtension` return.
 *
 * @example
 * slots: () => ({ head: <script src="/a.js" /> })
 */
export type SlotsInput = { readonly [Name in SlotName]?: SlotContent };

/** Gives each link from the root the base path, unless it has that already, as from `url()`. */
function underBasePath(markup: string): string {
  const root = url("/");
  if (root === "/") return markup;
  return rewriteUrls(markup, (link) => (isRootRelative(link) && !link.startsWith(root) ? url(link) : undefined));
}

/** The content of a slot as a flow, with its JSX drawn. */
export function toFlow(content: SlotContent): Flow {
  if (!content) return [];
  if (Array.isArray(content)) return content.flatMap(toFlow);
  if (isValidElement(content)) return [rawHtml(underBasePath(renderMarkup(content)))];
  if (isHtml(content) || (typeof content === "object" && "renderer" in content)) return [content];
  const advice = typeof content === "function" ? "call the renderer with its props" : "write JSX, or rawHtml(…)";
  throw new TypeError(`a slot cannot hold a value of type ${typeof content}: ${advice}`);
}
