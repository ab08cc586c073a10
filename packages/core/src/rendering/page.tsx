import type { Contents } from "../content/contents.ts";
import type { Flow, Slots } from "../content/flow.ts";
import { settings } from "../environment.ts";
import { defineRenderer, type Renderer } from "../targets/renderer.ts";
import { Content, Slot } from "./content.ts";

/** A page that an extension makes. The layout puts its frame around it and shows `title` as its heading. */
export interface PageRequest {
  readonly title: string;
  /** The page's own destination. */
  readonly url: string;
  readonly flow: Flow;
  readonly description?: string | undefined;
  /** Default: the site's. */
  readonly slots?: Slots | undefined;
  /** A stylesheet in place of the layout's theme. */
  readonly css?: Contents | undefined;
}

/** The props of a layout's `page` renderer. `Frame` is what the layout's `frame` returns. */
export interface PageProps<Frame = unknown> extends PageRequest {
  readonly slots: Slots;
  /** What the layout's `frame` returned, such as its navigation. */
  readonly frame: Frame;
}

/** The frame of a layout that has none of its own. */
export const BarePage: Renderer<PageProps> = defineRenderer("bare-page", ({ title, flow, slots }: PageProps) => (
  <html lang={settings().lang}>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      <Slot name="head" of={slots} />
    </head>
    <body>
      <main>
        <h1>{title}</h1>
        <Slot name="article-header" of={slots} />
        <Content of={flow} />
        <Slot name="article-footer" of={slots} />
      </main>
      <Slot name="body-end" of={slots} />
    </body>
  </html>
));
