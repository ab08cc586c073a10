import { extendLayout } from "@kitchensink/core";
import blog, { ArticleCard, Footer } from "@kitchensink/layout-blog";
import { buildSite, checkLayout, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";
import { article } from "./articles.ts";
import { BLOG, buildBlog } from "./blog.ts";

test("the blog keeps the contract of layouts", async () => {
  expect(await checkLayout(BLOG)).toEqual([]);
});

test("a component can be replaced or wrapped", async () => {
  const components = [
    Footer.replaceWith(() => <footer>Mine</footer>),
    ArticleCard.replaceWith((card) => [<b>{card.title}!</b>, <ArticleCard.Original {...card} />]),
  ];
  const site = await buildBlog(
    { "a.cmark": article({ title: "A" }) },
    {},
    { layout: extendLayout(blog, { components }) },
  );
  expect(site.text("/a.html")).toContain("</main><footer>Mine</footer>");
  expect(site.text("/")).toContain('<b>A!</b><div class="articles-listing-item');
});

test("a card that is replaced by its original gives the same listings", async () => {
  const files = { "a.cmark": article({ title: "A & B", topics: ["t"] }), "b.cmark": article({ topics: ["t"] }) };
  const components = [ArticleCard.replaceWith((card) => <ArticleCard.Original {...card} />)];
  const [plain, replaced] = [
    await buildBlog(files),
    await buildBlog(files, {}, { layout: extendLayout(blog, { components }) }),
  ];
  expect(plain.text("/topics/t.html").match(/articles-listing-item/g)).toHaveLength(2);
  for (const url of ["/", "/topics/t.html"]) expect(plain.text(url)).toBe(replaced.text(url));
});

test("a bad option is an error that names it", async () => {
  const { ok, diagnostics } = await buildSite({ ...BLOG, files: {}, config: { pageSize: 0 } });
  expect(ok).toBe(false);
  expect(diagnostics[0].message).toMatch(/pageSize.*1 or more/);
});

test("an edit remakes the post's own targets, and a new post only its neighbour's page besides the lists", async () => {
  const post = (year: number, content = "Words.") => article({ date: `${year}-01-01`, topics: ["t"], content });
  const files = { "a.cmark": post(2001), "b.cmark": post(2002), "c.cmark": post(2003) };
  await withSite({ ...BLOG, files, config: { feedEntries: 1 } }, async (site) => {
    await site.build();
    site.edit({ "a.cmark": post(2001, "Some more words.") });
    expect((await site.build()).rebuilt.toSorted()).toEqual([
      "/a.html",
      "/json/a.cmark.json",
      "/json/topicsgraph.json",
      "/text/a.cmark.text",
    ]);
    site.edit({ "d.cmark": post(2004) });
    expect((await site.build()).rebuilt.filter((url) => /^\/\w\.html$/.test(url)).sort()).toEqual([
      "/c.html",
      "/d.html",
    ]);
  });
});
