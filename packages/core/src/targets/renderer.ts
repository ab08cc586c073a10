import type { VNode } from "preact";

/** Markup, text or bytes. A whole `<html>` element gets its doctype. */
export type Rendered = VNode | string | Uint8Array | null;

/** A renderer with the props of one target. */
export interface RenderRule {
  readonly kind: "render";
  readonly renderer: AnyRenderer;
  readonly props: unknown;
}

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

export type AnyRenderer = Renderer<never>;

/** `render` must be pure: all that it shows is in its props, which are plain data, or in `settings()`. */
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
