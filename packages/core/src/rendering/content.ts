import { type ComponentChildren, Fragment, h, type VNode } from "preact";
import { jsxTemplate } from "preact/jsx-runtime";
import { renderToString } from "preact-render-to-string";
import type { Flow, FlowItem, SlotName, Slots } from "../content/flow.ts";
import { isHtml, readHtml } from "../content/html.ts";
import type { Rendered } from "../targets/renderer.ts";

const DOCTYPE = "<!doctype html>\n";

/** Markup as text, with no doctype. */
export function renderMarkup(children: ComponentChildren): string {
  return renderToString(h(Fragment, null, children));
}

/** What a renderer returned, as the contents of a file. */
export function renderOutput(rendered: Rendered): string | Uint8Array {
  if (typeof rendered === "string" || rendered instanceof Uint8Array) return rendered;
  const markup = renderMarkup(rendered);
  // To look at a text joins its pieces, so looking at `markup` first would copy each page twice.
  const page = `${DOCTYPE}${markup}\n`;
  return page.startsWith("<html", DOCTYPE.length) ? page : markup;
}

function renderItem(item: FlowItem): string {
  if (isHtml(item)) return readHtml(item);
  const rendered = item.renderer.render(item.props as never);
  if (rendered instanceof Promise || rendered instanceof Uint8Array) {
    throw new TypeError(
      `the renderer "${item.renderer.rendererName}" is inside a page, so it must return markup at once`,
    );
  }
  return typeof rendered === "string" ? rendered : renderMarkup(rendered);
}

/** A flow as text, for feeds and for layouts that do not use JSX. */
export function renderFlow(flow: Flow | FlowItem | undefined): string {
  if (!flow) return "";
  return Array.isArray(flow) ? flow.map(renderItem).join("") : renderItem(flow as FlowItem);
}

/** Draws a flow, or one item, with no element around it. */
export function Content({ of }: { readonly of: Flow | FlowItem | undefined }): VNode {
  // A template's own text is the one thing that Preact writes unescaped without a parent element.
  return jsxTemplate([renderFlow(of)]);
}

/** Draws what extensions have put in one slot. A layout's page draws each of the four once. */
export function Slot({ name, of }: { readonly name: SlotName; readonly of: Slots | undefined }): VNode {
  return Content({ of: of?.[name] });
}
