import { Content, defineRenderer, type Facts, type Html, type Renderer, readText, url } from "@kitchensink/core";
import { type PageHead, word } from "@kitchensink/layout-kit";
import type { ComponentChildren, VNode } from "preact";
import type { ArticleLink } from "../article/view.ts";
import type { Frame } from "../frame/frame.ts";
import { Heading, Shell } from "../frame/shell.tsx";
import { PagerLinks, pagedHead } from "../listing/pager.tsx";
import { type GroupLink, GroupLinks, TermBoxes, type TopicPreview } from "../listing/topics.tsx";
import type { Pager } from "../plan/paging.ts";

interface BrowseProps {
  readonly frame: Frame;
  readonly page: PageHead;
}

interface TopicsProps extends BrowseProps {
  readonly topics: readonly GroupLink[];
  readonly hashtags: readonly GroupLink[];
}

export const TopicsPage: Renderer<TopicsProps> = defineRenderer(
  "topics",
  ({ frame, page, topics, hashtags }: TopicsProps) => (
    <Shell frame={frame} page={page} kind="browse">
      <article>
        <Heading title={page.title} />
        <GroupLinks groups={topics} />
        {hashtags.length > 0 && (
          <section class="others">
            <h2 class="listing-callout">{word("hashtags")}</h2>
            <GroupLinks groups={hashtags} />
          </section>
        )}
      </article>
    </Shell>
  ),
);

interface TermsProps extends BrowseProps {
  readonly terms: readonly TopicPreview[];
}

export const TermsPage: Renderer<TermsProps> = defineRenderer("terms", ({ frame, page, terms }: TermsProps) => (
  <Shell frame={frame} page={page} kind="browse">
    <article>
      <Heading title={page.title} />
      <TermBoxes terms={terms} />
    </article>
  </Shell>
));

/** One page of an index: some articles, each with its items. */
export interface IndexProps<Item> extends BrowseProps {
  readonly articles: readonly (ArticleLink & { readonly items: readonly Item[] })[];
  readonly pager: Pager;
}

function indexPage<Item>(kind: string, show: (item: Item) => ComponentChildren): Renderer<IndexProps<Item>> {
  return defineRenderer(kind, ({ frame, page, articles, pager }: IndexProps<Item>) => (
    <Shell frame={frame} page={pagedHead(page, pager)} kind="browse">
      <article>
        <Heading title={page.title} />
        {articles.map((article) => (
          <section class={`index-entry index-${kind}`}>
            <h2>
              <a href={url(article.url)}>{article.title}</a>
            </h2>
            <div>{article.items.map(show)}</div>
          </section>
        ))}
        <PagerLinks pager={pager} />
      </article>
    </Shell>
  ));
}

type Snippet = Facts["snippets"][number];

const PREVIEW_LINES = 4;
const PREVIEW_COLUMNS = 160;

function snippetPreview({ language, code }: Snippet): VNode {
  const lines = readText(code)
    .trimEnd()
    .split("\n", PREVIEW_LINES + 1);
  const shown = lines.map((line, index) => (index < PREVIEW_LINES ? line.slice(0, PREVIEW_COLUMNS) : "…"));
  return (
    <figure>
      <figcaption>{language || word("plainText")}</figcaption>
      <pre>{shown.join("\n")}</pre>
    </figure>
  );
}

export const SnippetsPage: Renderer<IndexProps<Snippet>> = indexPage("snippets", snippetPreview);

export const ImagesPage: Renderer<IndexProps<Html>> = indexPage("images", (image: Html) => <Content of={image} />);
