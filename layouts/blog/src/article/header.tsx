import { defineComponent, type ReplaceableComponent, url } from "@kitchensink/core";
import { formatDate, UpdatedDate, word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { Heading } from "../frame/shell.tsx";
import { profileUrl } from "./social.ts";
import { TopicTrails } from "./topic-trails.tsx";
import type { ArticleView } from "./view.ts";

function Byline({ page: { author, lang }, social, day, dateText, updatedDay, minutes }: ArticleView): VNode | null {
  const profile = social?.twitter && profileUrl("twitter", social.twitter);
  const parts = [
    author && profile ? <a href={profile}>{author}</a> : author,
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

function TopicLabels({ topics }: ArticleView): VNode {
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
    const Topics = view.page.css === undefined ? TopicLabels : TopicTrails;
    return (
      <Heading title={view.page.title}>
        <Byline {...view} />
        {view.topics.length > 0 && <Topics {...view} />}
      </Heading>
    );
  },
);
