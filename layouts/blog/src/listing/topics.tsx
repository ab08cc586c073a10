import { url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { ArticleLink } from "../article/view.ts";
import type { Group } from "../plan/groups.ts";
import { PATHS } from "../plan/paths.ts";

/** A topic or a hashtag, with the number of its articles. */
export interface GroupLink {
  readonly name: string;
  readonly url: string;
  readonly count: number;
}

export interface TopicPreview extends GroupLink {
  /** The newest few, or the first parts of a series. */
  readonly articles: readonly ArticleLink[];
}

export function groupLink({ name, url, posts }: Group): GroupLink {
  return { name, url, count: posts.length };
}

/** A term, with its first few articles. */
export function TermBoxes({ terms }: { readonly terms: readonly TopicPreview[] }): VNode {
  return (
    <div class="topics-listing-list">
      {terms.map((topic) => (
        <div class="topics-listing-list-topic">
          <strong class="topic-name">
            <a href={url(topic.url)}>{topic.name}</a> <span class="topic-count">{topic.count}</span>
          </strong>
          <ul class="article-links-list">
            {topic.articles.map((article) => (
              <li class="article-links-list-item">
                <a href={url(article.url)}>{article.title}</a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

export function GroupLinks({ groups }: { readonly groups: readonly GroupLink[] }): VNode {
  return (
    <div class="topiclist">
      {groups.map((group) => (
        <div class="topic">
          <a class="topic-link" href={url(group.url)}>
            <span class="topic-name">{group.name}</span>
            {group.count > 0 && [" ", <span class="topic-count">{group.count}</span>]}
          </a>
        </div>
      ))}
    </div>
  );
}

export function AllTopicsLink({ prefix }: { readonly prefix: string }): VNode {
  return (
    <p class="listing-more">
      <a href={url(prefix + PATHS.topics)}>{word("allTopics")}</a>
    </p>
  );
}

export function TopicPreviews({
  topics,
  prefix,
}: {
  readonly topics: readonly TopicPreview[];
  readonly prefix: string;
}): VNode {
  return (
    <nav class="topics-listing" aria-label={word("byTopic")}>
      <h2 class="listing-callout">{word("byTopic")}</h2>
      <TermBoxes terms={topics} />
      <AllTopicsLink prefix={prefix} />
    </nav>
  );
}
