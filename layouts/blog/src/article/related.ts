import type { Group } from "../plan/groups.ts";
import type { BlogArticle } from "../plan/sections.ts";

// A post is compared only with its neighbours in time, in its rarest terms. So the cost grows with the number of
// posts and not with its square, and a new post changes few other pages.
const NEIGHBOURS = 6;
const TERMS_PER_POST = 8;

interface Membership {
  readonly posts: readonly BlogArticle[];
  readonly index: number;
}

function mostAlike(post: BlogArticle, memberships: readonly Membership[], count: number): BlogArticle[] {
  const scores = new Map<BlogArticle, number>();
  const rarest = memberships.toSorted((a, b) => a.posts.length - b.posts.length).slice(0, TERMS_PER_POST);
  for (const { posts, index } of rarest) {
    // A rare term says more. In whole steps, the weight seldom changes as the term grows.
    const weight = 1 / Math.ceil(Math.log2(posts.length));
    for (let distance = 1; distance <= NEIGHBOURS; distance++) {
      for (const other of [posts[index + distance], posts[index - distance]]) {
        if (other?.status === "Public" && other !== post) scores.set(other, (scores.get(other) ?? 0) + weight);
      }
    }
  }
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(([other]) => other);
}

/** For each post that has a term, up to `count` public posts that share the most, and the rarest, with it. */
export function relatedPosts(groups: readonly Group[], count: number): Map<BlogArticle, BlogArticle[]> {
  const memberships = new Map<BlogArticle, Membership[]>();
  for (const { posts } of groups.filter((group) => group.posts.length > 1)) {
    for (const [index, post] of posts.entries()) {
      const known = memberships.get(post);
      if (known) known.push({ posts, index });
      else memberships.set(post, [{ posts, index }]);
    }
  }
  return new Map([...memberships].map(([post, own]) => [post, mostAlike(post, own, count)]));
}
