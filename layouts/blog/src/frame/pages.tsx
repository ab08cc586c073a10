import {
  Content,
  defineRenderer,
  type PageProps,
  type Renderer,
  Slot,
  type Slots,
  type Target,
} from "@kitchensink/core";
import { NotFound, notFoundTarget, word } from "@kitchensink/layout-kit";
import type { Blog } from "../plan/blog.ts";
import type { Frame } from "./frame.ts";
import { Heading, Shell } from "./shell.tsx";

/** The frame of a page that an extension makes, such as the glossary. */
export const FramedPage: Renderer<PageProps<Frame>> = defineRenderer(
  "page",
  ({ frame, flow, ...page }: PageProps<Frame>) => (
    <Shell frame={frame} page={page} kind="page">
      <article data-pagefind-body>
        <Heading title={page.title} />
        <Slot name="article-header" of={page.slots} />
        <section class="main">
          <Content of={flow} />
        </section>
        <Slot name="article-footer" of={page.slots} />
      </article>
    </Shell>
  ),
);

interface NotFoundProps {
  readonly frame: Frame;
  readonly slots: Slots;
}

export const NotFoundPage: Renderer<NotFoundProps> = defineRenderer("not-found", ({ frame, slots }: NotFoundProps) => (
  <Shell frame={frame} page={{ title: word("notFound"), url: "/404.html", slots, unlisted: true }} kind="not-found">
    <NotFound home="/" />
  </Shell>
));

export function notFoundTargets({ frame, site }: Blog): Target[] {
  return [notFoundTarget(NotFoundPage({ frame, slots: site.slots }))];
}
