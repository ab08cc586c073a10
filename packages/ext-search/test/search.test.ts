import { scanTags } from "@kitchensink/core";
import search from "@kitchensink/ext-search";
import docs from "@kitchensink/layout-docs";
import { buildSite, withSite } from "@kitchensink/testing";
import { describe, expect, it } from "vitest";
import { searchSite } from "./built-index.ts";

const article = (title: string, content: string) =>
  `=base:preamble.json\n${JSON.stringify({ title })}\n\n=base:main-content.cmark\n${content}\n`;
const spec = { layout: docs, extensions: [search], files: { "a.cmark": article("A", "A [wombat](https://a.test/).") } };

function indexedPages(site) {
  return site.urls.filter((url) => /^\/ks-search\/.*\/pages\//.test(url)).map((url) => JSON.parse(site.text(url)));
}

function boxAttribute(site, wanted: string) {
  const attributes = scanTags(site.text("/a.html")).flatMap((tag) => tag.attributes);
  return attributes.find(({ name }) => name === wanted).value;
}

describe("the index", () => {
  it("holds each article's text and exact title, and no scraps, listing or 404 page", async () => {
    const title = 'Tom & "Jerry" <b></script>';
    const files = { "a.cmark": `${article(title, "A wombat.\n\n## Den\n\nDeep.")}\n=base:taken-off.cmark\nsecret\n` };
    const sections = [
      { id: "", heading: "", text: "A wombat." },
      { id: "den", heading: "Den", text: "Deep." },
    ];
    const site = await buildSite({ ...spec, files });
    expect(indexedPages(site)).toMatchObject([{ url: "/a.html", title, sections }]);
    expect(site.urls.filter((url) => url.startsWith("/pagefind/"))).toEqual([]);
  });

  it("changes when text does, and not when only markup does", async () => {
    await withSite(spec, async (site) => {
      await site.build();
      site.edit({ "a.cmark": article("A", "A [*wombat*](https://b.test/).") });
      const { rebuilt } = await site.build();
      expect([rebuilt.includes("/a.html"), rebuilt.includes("/ks-search/")]).toEqual([true, false]);
      site.edit({ "a.cmark": article("A", "A numbat.") });
      const edited = await site.build();
      expect([await searchSite(edited, "numbat"), await searchSite(edited, "wombat")]).toEqual([["/a.html"], []]);
    });
  });

  it("finds a page in another language than the site's, by that language's rules", async () => {
    const inLanguage = (lang: string) => `=base:build-info.json\n${JSON.stringify({ lang })}\n`;
    const files = {
      ...spec.files,
      "fr.cmark": inLanguage("fr") + article("Poterie", "Les chevaux portent l'argile."),
      "ja.cmark": inLanguage("ja") + article("旅", "私は京都に行きました。"),
    };
    const site = await buildSite({ ...spec, files });
    const found = (query: string) => searchSite(site, query, { language: "en" });
    expect(await found("argile")).toEqual(["/fr.html"]);
    expect(await found("cheval ")).toEqual(["/fr.html"]);
    expect(await found("京都")).toEqual(["/ja.html"]);
  });

  it("leaves out a mount that turns search off", async () => {
    const files = { ...spec.files, "old/b.cmark": article("B", "A wombat.") };
    const mounts = [{ at: "/old/", source: "old", layout: "@kitchensink/layout-docs", settings: { search: false } }];
    expect(await searchSite(await buildSite({ ...spec, files, config: { mounts } }), "wombat")).toEqual(["/a.html"]);
  });

  it("names each mount by its title or its path, with its version and its language", async () => {
    const files = { ...spec.files, "m/b.cmark": article("B", "b"), "old/b.cmark": article("B", "b") };
    const mounts = [
      { at: "/m/", source: "m", title: "Manual" },
      { at: "/old/", source: "old", version: "1.0", versionOf: "/m/" },
    ];
    const config = { title: "Acme", mounts, languages: { en: {}, fr: { label: "Français" } } };
    const labels = JSON.parse(boxAttribute(await buildSite({ ...spec, files, config }), "data-mounts"));
    expect(labels).toMatchObject({ "/": "Acme · en", "/fr/m/": "Manual · Français", "/old/": "Manual · 1.0 · en" });
  });

  it("has a box in the site's language, with the site's own words first", async () => {
    const site = await buildSite({ ...spec, config: { lang: "fr-CA", words: { searchClose: "Quitter" } } });
    const words = JSON.parse(boxAttribute(site, "data-words"));
    expect(words).toMatchObject({ search: "Rechercher", searchClose: "Quitter" });
  });

  it("is absent with search: false, and so is the box", async () => {
    const site = await buildSite({ ...spec, config: { search: false } });
    expect(site.urls.filter((url) => /pagefind|search|box|dialog/.test(url))).toEqual([]);
    expect(site.text("/a.html")).not.toContain("box.js");
  });
});
