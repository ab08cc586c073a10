import { type Assets, Content, type Heading } from "@kitchensink/core";
import { type Chrome, Document, type PageHead, SiteFooter, UpdatedDate, word } from "@kitchensink/layout-kit";
import type { ComponentChildren, VNode } from "preact";
import type { Link } from "../navigation/outline.ts";
import type { Navigation } from "../navigation/places.ts";
import { Breadcrumbs, EditLink, Footer, Header, OnThisPage, Pagination } from "./parts.tsx";
import { Sidebar } from "./sidebar.tsx";

export const SHELL_IDS: readonly string[] = ["docs-sidebar", "docs-outline"];

/** What is the same on every page of a mount. */
export interface Mount {
  readonly chrome: Chrome;
  readonly script: Assets;
  readonly links: readonly Link[];
  /** Its name in breadcrumbs. The root's is the word for "home". */
  readonly title: string | undefined;
}

export interface ShellProps {
  readonly mount: Mount;
  readonly navigation: Navigation;
  readonly page: PageHead;
  readonly headings?: readonly Heading[] | undefined;
  readonly editUrl?: string | undefined;
  /** The day of the page's last update, such as `2026-03-09`. */
  readonly updatedDay?: string | undefined;
}

// On a narrow screen the two side columns are popovers, which open and close with no script.
export function Shell(props: ShellProps & { readonly children: ComponentChildren }): VNode {
  const { mount, navigation, page, headings = [], editUrl, updatedDay, children } = props;
  const { chrome } = mount;
  const { sidebar, trail, previous, next } = navigation;
  const home = { title: mount.title ?? word("home", page.lang), url: chrome.prefix };
  const script = page.css === undefined && <Content of={mount.script.tags} />;
  return (
    <Document chrome={chrome} page={page} head={script} class="docs">
      <Header chrome={chrome} page={page} links={mount.links} />
      <header class="docs-bar">
        <button type="button" popovertarget="docs-sidebar">
          {word("menu", page.lang)}
        </button>
        {headings.length > 0 && (
          <button type="button" popovertarget="docs-outline">
            {word("onThisPage", page.lang)}
          </button>
        )}
      </header>
      <div class="docs-columns">
        <nav id="docs-sidebar" popover="auto" aria-label={word("contents", page.lang)}>
          <Sidebar rows={sidebar} current={page.url} lang={page.lang} />
        </nav>
        <main id="main-content">
          {page.url !== home.url && page.url !== "/404.html" && <Breadcrumbs trail={[home, ...trail]} page={page} />}
          {children}
          {updatedDay && (
            <p class="docs-updated">
              <UpdatedDate day={updatedDay} lang={page.lang} />
            </p>
          )}
          {editUrl && <EditLink href={editUrl} page={page} />}
          {(previous || next) && <Pagination previous={previous} next={next} page={page} />}
          <Footer page={page} />
        </main>
        {headings.length > 0 && (
          <div id="docs-outline" popover="auto">
            <OnThisPage headings={headings} page={page} />
          </div>
        )}
      </div>
      {(chrome.footer ?? chrome.social) && <SiteFooter chrome={chrome} />}
    </Document>
  );
}
