import type { BlogArticle } from "./sections.ts";

/** Empty at the top of the mount, or else ending in `/`. */
export function folderOf({ path }: BlogArticle): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** For the folder of each listing, the posts in it and below it. */
export function postsByFolder(
  listings: readonly BlogArticle[],
  posts: readonly BlogArticle[],
): Map<string, BlogArticle[]> {
  const folders = new Map(listings.map((listing): [string, BlogArticle[]] => [folderOf(listing), []]));
  for (const post of posts) {
    for (let end = post.path.indexOf("/"); end >= 0; end = post.path.indexOf("/", end + 1)) {
      folders.get(post.path.slice(0, end + 1))?.push(post);
    }
  }
  return folders;
}
