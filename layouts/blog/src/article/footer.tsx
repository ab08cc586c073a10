import { defineComponent, type ReplaceableComponent, type Social } from "@kitchensink/core";
import type { VNode } from "preact";
import { NETWORKS, profileUrl } from "./social.ts";
import { TopicTrails } from "./topic-trails.tsx";
import type { ArticleView } from "./view.ts";

function profileLinks(social: Social): VNode[] {
  return (Object.keys(NETWORKS) as (keyof Social)[]).flatMap((network) => {
    const account = social[network];
    if (!account) return [];
    return (
      <a href={profileUrl(network, account)} rel="me">
        {NETWORKS[network].name}
      </a>
    );
  });
}

/** What follows an article's text: its author's accounts, and the previous and next article of each topic. */
export const ArticleFooter: ReplaceableComponent<ArticleView> = defineComponent(
  "blog/article-footer",
  (view: ArticleView) => {
    const profiles = view.social ? profileLinks(view.social) : [];
    const trails = view.page.css === undefined ? view.topics.filter(({ previous, next }) => previous || next) : [];
    return (
      <footer class="footing" data-pagefind-ignore>
        {profiles.length > 0 && <div class="social-links">{profiles}</div>}
        {trails.length > 0 && <TopicTrails {...view} topics={trails} />}
      </footer>
    );
  },
);
