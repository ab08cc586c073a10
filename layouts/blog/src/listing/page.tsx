import { Content, defineRenderer, type Flow, type Renderer, Slot, type Status, url } from "@kitchensink/core";
import { type PageHead, StatusNotice, word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { DataLinks } from "../article/page.tsx";
import type { Frame } from "../frame/frame.ts";
import { Heading, Shell } from "../frame/shell.tsx";
import type { Overview } from "../graph/overview.ts";
import { SiteGraph } from "../graph/picture.tsx";
import type { Pager } from "../plan/paging.ts";
import { type Card, drawCards } from "./card.ts";
import { PagerLinks, pagedHead } from "./pager.tsx";
import { AllTopicsLink, type GroupLink, GroupLinks, type TopicPreview, TopicPreviews } from "./topics.tsx";

/** What the home page shows besides its listing. */
export interface HomeParts {
  readonly latest: Card | undefined;
  /** Absent where the site's own `topicgraph.js` draws it. */
  readonly graph: Overview | undefined;
  readonly topics: readonly TopicPreview[];
}

export interface Listing {
  readonly frame: Frame;
  readonly page: PageHead;
  readonly kind: "index" | "folder" | "topic" | "hashtag" | "term";
  readonly heading: string;
  readonly cards: readonly Card[];
  readonly pager: Pager;
  /** The article that the listing follows. */
  readonly intro?: { readonly path: string; readonly status: Status; readonly flow: Flow } | undefined;
  readonly home?: HomeParts | undefined;
  readonly feedUrl?: string | undefined;
  /** The largest topics, which may include this one. */
  readonly topics?: readonly GroupLink[] | undefined;
}

function Cards({ title, cards }: { readonly title: string; readonly cards: readonly Card[] }): VNode {
  return (
    <nav class="articles-listing" aria-label={title}>
      <h2 class="listing-callout">{title}</h2>
      <div class="articles-listing-list">{cards.length === 0 ? <p>{word("noArticles")}</p> : drawCards(cards)}</div>
    </nav>
  );
}

function Intro({ intro, page }: Listing): VNode | null {
  if (!intro) return null;
  return (
    <>
      <StatusNotice status={intro.status} lang={page.lang} />
      <Slot name="article-header" of={page.slots} />
      <div class="main-article" data-pagefind-body={intro.flow.length > 0 ? "" : undefined}>
        <Content of={intro.flow} />
      </div>
    </>
  );
}

function Home({ home, cards, pager, frame, page }: Listing): VNode {
  const hasGraph = home && (!home.graph || home.graph.hubs.length > 0);
  const graph = hasGraph && (
    <nav class="articles-graph" aria-label={word("siteGraph")}>
      <h2 class="listing-callout">{word("siteGraph")}</h2>
      {/* A script's chart takes its size from this element. */}
      <div id="echartzone" style={home.graph ? undefined : "width:800px;max-width:100%;height:600px"}>
        {home.graph && <SiteGraph {...home.graph} />}
      </div>
    </nav>
  );
  const isListingFirst = page.css === undefined && !home?.latest;
  return (
    <>
      {home?.latest && <Cards title={word("latestArticle")} cards={[home.latest]} />}
      {!isListingFirst && graph}
      <Cards title={word("allArticles")} cards={cards} />
      <PagerLinks pager={pager} />
      {isListingFirst && graph}
      {home && home.topics.length > 0 && <TopicPreviews topics={home.topics} prefix={frame.chrome.prefix} />}
    </>
  );
}

function Members({ cards, pager, topics = [], page, frame }: Listing): VNode {
  const others = topics.filter((topic) => topic.url !== page.url);
  return (
    <>
      <section class="main">
        <Cards title={word("allArticles")} cards={cards} />
        <PagerLinks pager={pager} />
      </section>
      {others.length > 0 && (
        <section class="others">
          <h2 class="listing-callout">{word("otherTopics")}</h2>
          <GroupLinks groups={others} />
          <AllTopicsLink prefix={frame.chrome.prefix} />
        </section>
      )}
    </>
  );
}

export const ListingPage: Renderer<Listing> = defineRenderer("listing", (listing: Listing) => {
  const { frame, page, kind, heading, pager, intro, feedUrl } = listing;
  const themed = page.css === undefined;
  // A home page with its own stylesheet has the whole page to itself.
  const plain = kind === "index" && !themed;
  const head = [
    intro && <DataLinks prefix={frame.chrome.prefix} path={intro.path} />,
    feedUrl && <link rel="alternate" type="application/atom+xml" title={heading} href={url(feedUrl)} />,
  ];
  return (
    <Shell frame={frame} page={pagedHead(page, pager)} kind={kind} head={head} withoutHeader={plain}>
      <article>
        {!plain && (
          <Heading title={heading}>
            {kind === "index" && !intro && frame.chrome.description && <p class="byline">{frame.chrome.description}</p>}
            {themed && feedUrl && (
              <p class="byline">
                <a href={url(feedUrl)}>{word("feed")}</a>
              </p>
            )}
          </Heading>
        )}
        <Intro {...listing} />
        {kind === "index" ? <Home {...listing} /> : <Members {...listing} />}
        {intro && <Slot name="article-footer" of={page.slots} />}
      </article>
    </Shell>
  );
});
