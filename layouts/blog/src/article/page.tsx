import { Content, defineRenderer, encodePath, type Renderer, rawHtml, renderFlow, Slot, url } from "@kitchensink/core";
import { Document, StatusNotice, TableOfContents } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { FeedLinks, Main, Shell } from "../frame/shell.tsx";
import { analysisPath, textPath } from "../plan/paths.ts";
import { CoverImage } from "./cover.tsx";
import { ArticleFooter } from "./footer.tsx";
import { withTiles } from "./gallery.ts";
import { ArticleHeader } from "./header.tsx";
import { SeriesParts } from "./reading-lists.tsx";
import { Staircase } from "./staircase.tsx";
import type { ArticleView } from "./view.ts";

/** Tells a site's own scripts where the article's data is. */
export function DataLinks({ prefix, path }: { readonly prefix: string; readonly path: string }): VNode {
  const file = encodePath(path);
  return (
    <>
      <meta name="ks:article_json" content={url(prefix + analysisPath(file))} />
      <meta name="ks:article_text" content={url(prefix + textPath(file))} />
    </>
  );
}

function Application({ frame, page, path, status, flow }: ArticleView): VNode {
  const { chrome } = frame;
  const head = [<DataLinks prefix={chrome.prefix} path={path} />, <FeedLinks frame={frame} />];
  return (
    <Document chrome={chrome} page={page} class="layout-application" head={head} bare>
      <Main page={page}>
        <StatusNotice status={status} lang={page.lang} />
        <div id="spa" />
        <Slot name="article-header" of={page.slots} />
        <div class="main-article" data-pagefind-body>
          <Content of={flow} />
        </div>
        <Slot name="article-footer" of={page.slots} />
      </Main>
    </Document>
  );
}

function Article(view: ArticleView): VNode {
  const { frame, page, path, layout, status, flow, headings = [], outline } = view;
  const kind = ["page", "gallery", "listing", "documentation"].includes(layout) ? layout : "article";
  return (
    <Shell frame={frame} page={page} kind={kind} head={<DataLinks prefix={frame.chrome.prefix} path={path} />}>
      <article data-pagefind-body>
        <ArticleHeader {...view} />
        {view.cover && <CoverImage {...view.cover} />}
        <StatusNotice status={status} lang={page.lang} />
        {view.terms && <SeriesParts {...view} />}
        {outline && <Staircase outline={outline} headings={headings} lang={page.lang} />}
        <Slot name="article-header" of={page.slots} />
        {kind === "documentation" && <TableOfContents headings={headings} lang={page.lang} />}
        <div class="main-article">
          <Content of={kind === "gallery" && page.css === undefined ? rawHtml(withTiles(renderFlow(flow))) : flow} />
        </div>
        <Slot name="article-footer" of={page.slots} />
        <ArticleFooter {...view} />
      </article>
    </Shell>
  );
}

export const ArticlePage: Renderer<ArticleView> = defineRenderer("article", (view: ArticleView) =>
  view.layout === "application" ? Application(view) : Article(view),
);
