import type { VNode } from "preact";

/** Markup, text or bytes. A whole `<html>` element gets its doctype. */
export type Rendered = VNode | string | Uint8Array | null;

/** A renderer with the props of one target. */
export interface RenderRule {
  readonly kind: "render";
  readonly renderer: AnyRenderer;
  readonly props: unknown;
}

/** The last argument of `defineRenderer`. */
export interface RendererOptions {
  /** Keeps each result in the cache too, so that a lost output folder does not mean making it again. */
  readonly costly?: boolean;
}

/** Call it with props to get a production rule. List it in `renderers` to have it cached and run in workers. */
export interface Renderer<Props = never> extends RendererOptions {
  (props: Props): RenderRule;
  readonly rendererName: string;
  readonly render: (props: Props) => Rendered | Promise<Rendered>;
}

/** A renderer of any props, as a plugin's `renderers` lists it. */
export type AnyRenderer = Renderer<never>;

/**
 * Makes a renderer: call it with props for a production rule. `render` must be pure, so all that it shows is in its
 * props, which are plain data, or in `settings()`.
 *
 * @example
 * const Names = defineRenderer("names", ({ names }: { names: string[] }) => names.join("\n"));
 *
 * const target = { destination: "/names.txt", productionRule: Names({ names: ["Soup"] }), summary: {} };
 */
export function defineRenderer<Props>(
  name: string,
  render: (props: Props) => Rendered | Promise<Rendered>,
  options: RendererOptions = {},
): Renderer<Props> {
  const renderer: Renderer<Props> = Object.assign((props: Props): RenderRule => ({ kind: "render", renderer, props }), {
    ...options,
    rendererName: name,
    render,
  });
  return renderer;
}

export function isRenderer(value: unknown): value is AnyRenderer {
  return typeof value === "function" && "rendererName" in value;
}
