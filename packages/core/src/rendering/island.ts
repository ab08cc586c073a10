import { h, type VNode } from "preact";
import { SiteError } from "../diagnostics/site-error.ts";
import { requireEnvironment } from "../environment.ts";

/** The props of `Island`. */
export interface IslandProps {
  /** The module whose default export is the component: `new URL("./counter.tsx", import.meta.url)`. */
  readonly of: URL;
  /** The component's props, which reach the browser as JSON. */
  readonly props?: object | undefined;
  /** Draws a `<span>` around the component, and not a `<div>`. */
  readonly inline?: boolean | undefined;
}

/** What a value is, where JSON would lose or change it. */
function notJson(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== "object") return /^(?:string|boolean|undefined)$/.test(typeof value) ? undefined : typeof value;
  const prototype = value && Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || Array.isArray(value) ? undefined : prototype.constructor.name;
}

function propsAsJson(props: unknown): string {
  if (typeof props !== "object" || props === null || Array.isArray(props)) {
    throw new SiteError("the props of an island are a record", { hint: "put the data in a field, as { items }" });
  }
  return JSON.stringify(props, function (this: Record<string, unknown>, key, value) {
    // `value` has been through `toJSON`, which hides that it was a date.
    const kind = notJson(this[key]);
    if (!kind) return value;
    const hint = "pass text, finite numbers, booleans, lists and records";
    throw new SiteError(`the props of an island travel as JSON, which cannot hold "${key}" (${kind})`, { hint });
  });
}

/**
 * A Preact component that is drawn at build time, and hydrated in the browser when it comes into view. Outside a
 * section's `render`, its module must be listed in the plugin's `islands`.
 *
 * @example
 * const counter = new URL("./counter.tsx", import.meta.url);
 * const Footer = () => <Island of={counter} props={{ start: 3 }} />;
 */
export function Island({ of, props = {}, inline }: IslandProps): VNode {
  const json = propsAsJson(props);
  const { findIsland } = requireEnvironment("<Island>");
  if (!findIsland) throw new Error("<Island> needs a later release of Kitchen Sink");
  const { id, render } = findIsland(of);
  // The build draws from the JSON too, so that it and the browser start from the same props.
  const dangerouslySetInnerHTML = { __html: render(JSON.parse(json)) };
  return h(inline ? "span" : "div", { "data-island": id, "data-props": json, dangerouslySetInnerHTML }) as VNode;
}
