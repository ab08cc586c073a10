import type { ArticleFields } from "@kitchensink/core";
import type { FormerRedirect } from "../../former-urls/former-urls.ts";
import { isData, textAt } from "../../metadata/read-data.ts";
import { toUrl } from "../../urls/article-url.ts";
import { type FileName, type Page, readFileName } from "../../urls/file-name.ts";
import { fileOf, namesOf, pageOrCopy } from "../manuals/folder-pages.ts";
import { hasOurHomePage } from "../manuals/settings.ts";
import { lacksOurArticles } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { blogFolder, blogListings, pluginFeeds, postPath, postsFolder } from "./blog.ts";
import { readConfig } from "./config.ts";
import { withDefaults } from "./front-matter.ts";
import { headingNamer } from "./heading-ids.ts";
import { hides } from "./hidden.ts";
import { MARKDOWN, readNav } from "./nav.ts";
import { omissionsOf, settingsOf } from "./settings.ts";
import { translate } from "./translate.ts";

export const open: OpenReader = async (found) => {
  const { file, folder } = found;
  const config = await readConfig(file, folder);
  const { data, docs, plugins } = config;
  const ending = data.use_directory_urls === false ? ".html" : "/";
  const blog = plugins.get("blog") ?? {};
  const posts = postsFolder(config);
  const isPost = (page: Page): boolean => posts !== undefined && fileOf(page).startsWith(posts);

  function pathOfFile(name: FileName): string {
    const { names, isIndex } = namesOf(name);
    return names.join("/") + (isIndex ? "/" : ending);
  }

  /** Settings are gathered before any folder is listed, and a stray configuration must not change a site's layout. */
  function hasPages(): boolean {
    const [first = "index.md"] = readNav(config).titles.keys();
    return ["index.md", "README.md", first].some((name) => folder.text(docs + name) !== undefined);
  }

  function place(source: string): string {
    if (!source.startsWith(docs)) return source;
    const path = source.slice(docs.length).replace(MARKDOWN, ".md");
    // Material publishes the files of posts as if they were in the blog's folder.
    const isOfPost = posts !== undefined && path.startsWith(posts) && !path.endsWith(".md");
    return pageOrCopy(isOfPost ? blogFolder(blog) + path.slice(posts.length) : path);
  }

  function fieldsOf(page: Page, { date }: ArticleFields): ArticleFields {
    // Newest first. Its categories stay in `params` for their listings.
    if (isPost(page))
      return {
        bundle: false,
        order: -Date.parse(date?.instant ?? "") || 0,
        params: { categories: page.keys.peek("categories") },
      };
    const { titles } = readNav(config);
    const isListed = titles.size === 0 || titles.has(fileOf(page));
    const isBlog = posts !== undefined && fileOf(page) === `${blogFolder(blog)}index.md`;
    return { ...(isBlog && { layout: "listing" }), params: isListed ? {} : { sidebar: false } };
  }

  function redirects(): FormerRedirect[] {
    const written = plugins.get("redirects")?.redirect_maps;
    return Object.entries(isData(written) ? written : {}).map(([from, target]) => {
      const [to = "", anchor] = String(target).split("#");
      const url = URL.canParse(to) ? to : toUrl(pathOfFile(readFileName(to)));
      return { path: pathOfFile(readFileName(from)), to: anchor ? `${url}#${anchor}` : url };
    });
  }

  return {
    name: "MkDocs",
    settings: () => (hasPages() && !hasOurHomePage(folder) ? settingsOf(config) : {}),
    omissions: () => omissionsOf(config, found),
    owns: (paths) => lacksOurArticles(paths) && paths.some((path) => path.startsWith(docs)),
    hides: (paths) => hides(paths, config),
    place,
    readsUnderscored: () => true,
    withDefaults: (own, path) => withDefaults(own, path, config, folder),
    fieldsOf,
    translate: (body, article) => translate(body, article, config, folder.path),
    headingIds: headingNamer(config),
    urlKeys: [],
    pathOf(page) {
      const title = textAt(page.keys.all, "sidebar_label") ?? page.title;
      return isPost(page) ? postPath(page, title, blog) + ending : pathOfFile(page);
    },
    formerUrls: (site) => ({
      feeds: pluginFeeds(site, config),
      listings: blogListings(site, config, ending),
      redirects: redirects(),
    }),
  };
};
