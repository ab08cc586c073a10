import { Content, settings, url } from "@kitchensink/core";
import type { VNode } from "preact";
import type { Chrome, ChromeLink } from "./chrome.ts";

interface SiteFooterProps {
  readonly chrome: Chrome;
  /** The layout's own, shown after the site's accounts. */
  readonly links?: readonly ChromeLink[] | undefined;
}

/** The bar at the bottom: the site's `footer` or else its name, its `social` links, and the layout's own. */
export function SiteFooter({ chrome: { footer, social = [] }, links = [] }: SiteFooterProps): VNode {
  return (
    <footer class="site-footer">
      {footer ? (
        <div class="site-footer-text">
          <Content of={footer} />
        </div>
      ) : (
        <span>{settings().title}</span>
      )}
      {social.map((link) => [
        " ",
        <a href={url(link.url)} rel="me">
          {link.title}
        </a>,
      ])}
      {links.map((link) => [" ", <a href={url(link.url)}>{link.title}</a>])}
    </footer>
  );
}
