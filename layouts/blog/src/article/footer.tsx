import { defineComponent, type ReplaceableComponent, type Social } from "@kitchensink/core";
import { networkName, profileUrl } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { RelatedPosts } from "./reading-lists.tsx";
import { TopicTrails } from "./topic-trails.tsx";
import type { ArticleView } from "./view.ts";

const NETWORKS: readonly (keyof Social)[] = ["twitter", "github", "linkedin", "mastodon", "cohost"];

function profileLinks(social: Social): VNode[] {
  return NETWORKS.flatMap((network) => {
    const account = social[network];
    if (!account) return [];
    return (
      <a href={profileUrl(network, account)} rel="me">
        {networkName(network)}
      </a>
    );
  });
}

/** What follows an article's text: its author's accounts, related posts, and the previous and next article of each topic. */
export const ArticleFooter: ReplaceableComponent<ArticleView> = defineComponent(
  "blog/article-footer",
  (view: ArticleView) => {
    const profiles = view.social ? profileLinks(view.social) : [];
    const trails = view.page.css === undefined ? view.topics.filter(({ previous, next }) => previous || next) : [];
    return (
      <footer class="footing" data-pagefind-ignore>
        {profiles.length > 0 && <div class="social-links">{profiles}</div>}
        {view.related && <RelatedPosts {...view} />}
        {trails.length > 0 && <TopicTrails {...view} topics={trails} />}
      </footer>
    );
  },
);
