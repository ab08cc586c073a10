import { url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { ArticleLink, ArticleView } from "./view.ts";

/** For each topic of an article, its number there and the articles before and after it. */
export function TopicTrails({ topics, page: { css, lang } }: ArticleView): VNode {
  const step = (key: "previous" | "next", to: ArticleLink | undefined): VNode | undefined => {
    if (!to) return undefined;
    const label = word(key, lang);
    if (css !== undefined) return <a href={url(to.url)} title={to.title}>{`[${label}]`}</a>;
    return (
      <a href={url(to.url)}>
        <small>{label}</small> {to.title}
      </a>
    );
  };
  return (
    <div class="topiclist" data-pagefind-ignore>
      {topics.map((topic) => (
        <div class="topic">
          <a class="topic-link" href={url(topic.url)}>
            <span class="topic-name">{topic.name}</span>{" "}
            <span class="topic-count">{word("number", lang, { n: topic.number })}</span>
          </a>
          <div class="topic-prevnext">
            <span class="topic-prev-link">{step("previous", topic.previous)}</span>
            <span class="topic-next-link">{step("next", topic.next)}</span>
          </div>
        </div>
      ))}
    </div>
  );
}
