import { defineComponent, type ReplaceableComponent, url } from "@kitchensink/core";
import { formatDate, profileUrl, UpdatedDate, word } from "@kitchensink/layout-kit";
import type { ComponentChildren, VNode } from "preact";
import { Heading } from "../frame/shell.tsx";
import { TopicTrails } from "./topic-trails.tsx";
import type { ArticleView, TopicPlace } from "./view.ts";

/** Each author leads to that author's page where the site has such pages, or else to the author's account. */
function authorsOf({ page: { author }, social, terms = [] }: ArticleView): ComponentChildren {
  const links = terms
    .filter(({ taxonomy }) => taxonomy === "authors")
    .map((term) => <a href={url(term.url)}>{term.name}</a>);
  if (links.length > 0) return links.map((link, index) => [index > 0 && ", ", link]);
  const profile = social?.twitter && profileUrl("twitter", social.twitter);
  return author && profile ? <a href={profile}>{author}</a> : author;
}

function Byline(view: ArticleView): VNode | null {
  const { day, dateText, updatedDay, minutes } = view;
  const { lang } = view.page;
  const parts = [
    authorsOf(view),
    day ? <time datetime={day}>{dateText ?? formatDate({ day }, lang)}</time> : dateText,
    updatedDay && updatedDay > (day ?? "") && <UpdatedDate day={updatedDay} lang={lang} />,
    minutes > 0 && word("minutes", lang, { n: minutes }),
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return (
    <p class="byline" data-pagefind-ignore>
      {parts.map((part, index) => [index > 0 && " · ", <bdi>{part}</bdi>])}
    </p>
  );
}

function TopicLabels({ topics }: { readonly topics: readonly Pick<TopicPlace, "name" | "url">[] }): VNode {
  return (
    <p class="topic-labels" data-pagefind-ignore>
      {topics.map((topic) => (
        <a class="topic-link" href={url(topic.url)}>
          {topic.name}
        </a>
      ))}
    </p>
  );
}

/** An article's title, byline and topics. */
export const ArticleHeader: ReplaceableComponent<ArticleView> = defineComponent(
  "blog/article-header",
  (view: ArticleView) => {
    // A site's own stylesheet expects previous and next here. The theme has them after the text.
    const hasTrails = view.page.css !== undefined && view.topics.length > 0;
    const terms = view.terms?.filter(({ taxonomy, parts }) => taxonomy !== "authors" && !parts) ?? [];
    const labels = hasTrails ? terms : [...terms, ...view.topics];
    return (
      <Heading title={view.page.title}>
        {view.layout !== "page" && <Byline {...view} />}
        {hasTrails && <TopicTrails {...view} />}
        {labels.length > 0 && <TopicLabels topics={labels} />}
      </Heading>
    );
  },
);
