import { defineComponent, type ReplaceableComponent, settings, url } from "@kitchensink/core";
import { type ChromeLink, Document, type PageHead, SiteHeader, word } from "@kitchensink/layout-kit";
import type { ComponentChildren, VNode } from "preact";
import { PATHS } from "../plan/paths.ts";
import type { Frame, SitePage } from "./frame.ts";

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
  <SiteHeader chrome={props.frame.chrome} page={props.page} links={linksTo(["topics", "glossary"], props)} />
));

/** The bar at the bottom of a page. It is empty on a page with its own stylesheet, which has no rule for it. */
export const Footer: ReplaceableComponent<BarProps> = defineComponent("blog/footer", (props: BarProps) => {
  const { frame, page } = props;
  if (page.css !== undefined) return null;
  const feed = { url: frame.chrome.prefix + PATHS.atom, title: word("feed", page.lang) };
  return (
    <footer class="site-footer">
      <span>{settings().title}</span>
      {[...linksTo(["snippets", "images"], props), feed].map((link) => (
        <a href={url(link.url)}>{link.title}</a>
      ))}
    </footer>
  );
});

const FEED_TYPES = [
  ["atom", "application/atom+xml", "Atom"],
  ["rss", "application/rss+xml", "RSS"],
  ["json", "application/feed+json", "JSON Feed"],
] as const;

export function FeedLinks({ prefix }: { readonly prefix: string }): VNode[] {
  return FEED_TYPES.map(([format, type, title]) => (
    <link rel="alternate" type={type} title={title} href={url(prefix + PATHS[format])} />
  ));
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

interface ShellProps extends BarProps {
  /** The kind of page, for stylesheets: the body's class is `layout-KIND`. */
  readonly kind: string;
  readonly head?: ComponentChildren;
  readonly withoutHeader?: boolean | undefined;
  readonly children?: ComponentChildren;
}

/** A whole page around its content. */
export function Shell({ frame, page, kind, head, withoutHeader, children }: ShellProps): VNode {
  const { chrome } = frame;
  return (
    <Document chrome={chrome} page={page} class={`layout-${kind}`} head={[head, <FeedLinks prefix={chrome.prefix} />]}>
      {!withoutHeader && <Header frame={frame} page={page} />}
      <Main page={page}>{children}</Main>
      <Footer frame={frame} page={page} />
    </Document>
  );
}

export function Heading({ title, children }: { readonly title: string; readonly children?: ComponentChildren }): VNode {
  return (
    <header class="heading">
      <h1>{title}</h1>
      {children}
    </header>
  );
}
