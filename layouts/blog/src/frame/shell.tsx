import { Content, defineComponent, type ReplaceableComponent, url } from "@kitchensink/core";
import {
  type ChromeLink,
  Document,
  drawnOnce,
  type PageHead,
  SiteFooter,
  SiteHeader,
  word,
} from "@kitchensink/layout-kit";
import type { ComponentChildren, VNode } from "preact";
import { PATHS } from "../plan/paths.ts";
import { type Frame, type SitePage, siteFeedUrl } from "./frame.ts";

interface BarProps {
  readonly frame: Frame;
  readonly page: PageHead;
}

function linksTo(names: readonly SitePage[], { frame, page }: BarProps): ChromeLink[] {
  return names
    .filter((name) => frame.has[name])
    .map((name) => ({ url: frame.chrome.prefix + PATHS[name], title: word(name, page.lang) }));
}

/** The bar at the top of a page. */
export const Header: ReplaceableComponent<BarProps> = defineComponent("blog/header", (props: BarProps) => (
  <SiteHeader chrome={props.frame.chrome} page={props.page} links={linksTo(["topics", "archive", "glossary"], props)} />
));

/** The bar at the bottom of a page. A page with its own stylesheet has it only where the site asks for a footer. */
export const Footer: ReplaceableComponent<BarProps> = defineComponent("blog/footer", (props: BarProps) => {
  const { frame, page } = props;
  const isConfigured = frame.chrome.footer ?? frame.chrome.social;
  if (page.css !== undefined && !isConfigured) return null;
  const footer = drawnOnce(frame, `footer ${page.lang}`, () => {
    const feed = { url: siteFeedUrl(frame, "atom"), title: word("feed", page.lang) };
    return <SiteFooter chrome={frame.chrome} links={[...linksTo(["snippets", "images"], props), feed]} />;
  });
  return <Content of={footer} />;
});

/** Draws nothing until it is replaced. The theme puts an element of the class `site-sidebar` beside the text. */
export const Sidebar: ReplaceableComponent<BarProps & { readonly kind: string }> = defineComponent(
  "blog/sidebar",
  () => null,
);

const FEED_TYPES = [
  ["atom", "application/atom+xml", "Atom"],
  ["rss", "application/rss+xml", "RSS"],
  ["json", "application/feed+json", "JSON Feed"],
] as const;

export function FeedLinks({ frame }: { readonly frame: Frame }): VNode {
  const links = drawnOnce(frame, "feed-links", () =>
    FEED_TYPES.map(([format, type, title]) => (
      <link rel="alternate" type={type} title={title} href={url(siteFeedUrl(frame, format))} />
    )),
  );
  return <Content of={links} />;
}

/** A page's own stylesheet expects a `div` here, and may have rules for `main` that were never meant for it. */
export function Main({ page, children }: { readonly page: PageHead; readonly children?: ComponentChildren }): VNode {
  const isThemed = page.css === undefined;
  const Element = isThemed ? "main" : "div";
  return (
    <Element id="main-content" class="main" role={isThemed ? undefined : "main"}>
      {children}
    </Element>
  );
}

export interface ShellProps extends BarProps {
  /** The kind of page, for stylesheets: the body's class is `layout-KIND`. */
  readonly kind: string;
  readonly head?: ComponentChildren;
  readonly withoutHeader?: boolean | undefined;
  readonly children?: ComponentChildren;
}

/** A whole page around its content: the document, the header, the sidebar and the footer. */
export const Shell: ReplaceableComponent<ShellProps> = defineComponent(
  "blog/shell",
  ({ frame, page, kind, head, withoutHeader, children }: ShellProps) => (
    <Document chrome={frame.chrome} page={page} class={`layout-${kind}`} head={[head, <FeedLinks frame={frame} />]}>
      {!withoutHeader && <Header frame={frame} page={page} />}
      <Main page={page}>{children}</Main>
      <Sidebar frame={frame} page={page} kind={kind} />
      <Footer frame={frame} page={page} />
    </Document>
  ),
);

export function Heading({ title, children }: { readonly title: string; readonly children?: ComponentChildren }): VNode {
  return (
    <header class="heading">
      <h1>{title}</h1>
      {children}
    </header>
  );
}
