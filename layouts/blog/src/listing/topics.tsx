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
  readonly newest: readonly ArticleLink[];
}

export function groupLink({ name, url, posts }: Group): GroupLink {
  return { name, url, count: posts.length };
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
      <div class="topics-listing-list">
        {topics.map((topic) => (
          <div class="topics-listing-list-topic">
            <strong class="topic-name">
              <a href={url(topic.url)}>{topic.name}</a> <span class="topic-count">{topic.count}</span>
            </strong>
            <ul class="article-links-list">
              {topic.newest.map((article) => (
                <li class="article-links-list-item">
                  <a href={url(article.url)}>{article.title}</a>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <AllTopicsLink prefix={prefix} />
    </nav>
  );
}
