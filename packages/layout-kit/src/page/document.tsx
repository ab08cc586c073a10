import { Content, type Contents, readText, Slot, settings, url } from "@kitchensink/core";
import type { ComponentChildren, VNode } from "preact";
import { textDirection } from "../language/direction.ts";
import { languageTag } from "../language/locale.ts";
import { word } from "../language/words.ts";
import { SCRIPT_PATH, STYLESHEET_PATH } from "../theme/theme-files.ts";
import type { Chrome } from "./chrome.ts";
import { drawnOnce } from "./drawn-once.ts";
import { Head, type PageHead } from "./head.tsx";

export interface DocumentProps {
  readonly chrome: Chrome;
  readonly page: PageHead;
  /** More for the head, such as links to feeds. */
  readonly head?: ComponentChildren;
  /** Leaves the theme out even where the page has no stylesheet of its own. */
  readonly bare?: boolean | undefined;
  /** For the body. */
  readonly class?: string | undefined;
  /** The body. The skip link leads to its element with the id `main-content`. */
  readonly children?: ComponentChildren;
}

const BEFORE_ROOT_RELATIVE_URL = /(?:@import\s*["']|\burl\(\s*["']?)(?=\/(?!\/))/gi;

function inlineCss(css: Contents): string {
  const basePath = url("/").slice(0, -1);
  return readText(css)
    .replace(BEFORE_ROOT_RELATIVE_URL, (before) => before + basePath)
    .replace(/<\/(?=style)/gi, "<\\/");
}

function Theme({ chrome: { prefix, theme }, lang }: { readonly chrome: Chrome; readonly lang: string }): VNode {
  return (
    <>
      {/* Not deferred: it sets the chosen colour scheme before anything is drawn. */}
      <script
        src={url(theme?.script.urls["script.js"] ?? prefix + SCRIPT_PATH)}
        data-copy={word("copy", lang)}
        data-copied={word("copied", lang)}
        data-anchor={word("linkToSection", lang)}
      />
      {theme ? (
        <Content of={[theme.overrides.tags, theme.stylesheet.tags]} />
      ) : (
        <link rel="stylesheet" href={url(prefix + STYLESHEET_PATH)} />
      )}
    </>
  );
}

/** A whole page: its head, the theme or the page's own stylesheet, and the `head` and `body-end` slots. */
export function Document({ chrome, page, head, bare, class: bodyClass, children }: DocumentProps): VNode {
  const lang = languageTag(page.lang ?? settings().lang);
  const isHome = page.url === chrome.prefix || page.url === `${chrome.prefix}index.html`;
  const themed = page.css === undefined && !bare;
  return (
    <html lang={lang} dir={textDirection(lang)}>
      <head>
        <Head page={isHome && !page.description ? { ...page, description: chrome.description } : page} />
        <link rel="icon" href={url(page.favicon ?? chrome.favicon)} />
        {themed && <Content of={drawnOnce(chrome, `theme ${lang}`, () => Theme({ chrome, lang }))} />}
        {head}
        <Slot name="head" of={page.slots} />
        {page.css && <style dangerouslySetInnerHTML={{ __html: inlineCss(page.css) }} />}
      </head>
      <body class={bodyClass}>
        {themed && (
          <a class="skip-link" href="#main-content">
            {word("skipToContent", lang)}
          </a>
        )}
        {children}
        <Slot name="body-end" of={page.slots} />
      </body>
    </html>
  );
}
