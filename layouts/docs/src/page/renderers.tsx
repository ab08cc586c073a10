import {
  Content,
  defineRenderer,
  type Flow,
  type PageProps,
  type Renderer,
  Slot,
  type Status,
  url,
} from "@kitchensink/core";
import { NotFound, StatusNotice, textDirection } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { Link } from "../navigation/outline.ts";
import { PageTitle } from "./parts.tsx";
import { Shell, type ShellProps } from "./shell.tsx";

export interface Card extends Link {
  readonly description: string;
}

interface DocsPageProps extends ShellProps {
  readonly flow?: Flow | undefined;
  readonly status?: Status | undefined;
  /** Its content starts with the title as a heading. */
  readonly hasOwnTitle?: boolean | undefined;
  /** The language of the title and the content, where it is not that of the page around them. */
  readonly contentLang?: string | undefined;
  /** Pages to list after the content. */
  readonly cards?: readonly Card[] | undefined;
}

function Cards({ cards }: { readonly cards: readonly Card[] }): VNode {
  return (
    <ul class="docs-cards" data-pagefind-ignore>
      {cards.map((card) => (
        <li>
          <a href={url(card.url)}>{card.title}</a>
          {card.description && <p>{card.description}</p>}
        </li>
      ))}
    </ul>
  );
}

function drawPage({ flow, status = "Public", hasOwnTitle, contentLang, cards = [], ...shell }: DocsPageProps): VNode {
  const { page } = shell;
  return (
    <Shell {...shell}>
      <article
        data-pagefind-body={flow ? "" : undefined}
        lang={contentLang}
        dir={contentLang ? textDirection(contentLang) : undefined}
      >
        {!hasOwnTitle && <PageTitle page={page} />}
        <StatusNotice status={status} lang={page.lang} />
        <Slot name="article-header" of={page.slots} />
        <Content of={flow} />
        {cards.length > 0 && <Cards cards={cards} />}
        <Slot name="article-footer" of={page.slots} />
      </article>
    </Shell>
  );
}

export const DocsPage: Renderer<DocsPageProps> = defineRenderer("page", drawPage);

export type Frame = Pick<ShellProps, "mount" | "navigation">;

/** The frame of a page that an extension makes. One that the sidebar links to has its place there. */
type ExtensionFrame = Frame & { readonly linked?: ReadonlyMap<string, Frame["navigation"]> };

export const FramedPage: Renderer<PageProps<ExtensionFrame>> = defineRenderer(
  "framed-page",
  ({ frame: { mount, navigation, linked }, flow, ...page }: PageProps<ExtensionFrame>) =>
    drawPage({ mount, navigation: linked?.get(page.url) ?? navigation, page, flow }),
);

export const NotFoundPage: Renderer<ShellProps> = defineRenderer("not-found", (shell: ShellProps) => (
  <Shell {...shell}>
    <Slot name="article-header" of={shell.page.slots} />
    <NotFound home="/" />
    <Slot name="article-footer" of={shell.page.slots} />
  </Shell>
));
