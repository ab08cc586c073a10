import { readdirSync, readFileSync } from "node:fs";
import { defineLayout, defineRenderer } from "@kitchensink/core";
import * as kit from "@kitchensink/layout-kit";
import { buildSite } from "@kitchensink/testing";
import * as v from "valibot";
import { expect, test } from "vitest";
import { ENGLISH } from "../src/language/english.ts";

const Page = defineRenderer("page", (props: kit.DocumentProps) => (
  <kit.Document {...props}>
    <p>
      {[kit.formatDate({ day: "2026-03-01" }), kit.word("wordCount", undefined, { n: 1234 }), kit.word("next")].join(
        "; ",
      )}
    </p>
  </kit.Document>
));

const layout = defineLayout({
  name: "themed",
  metaSchema: v.object({}),
  extraSectionTypes: [],
  renderers: [Page, ...kit.themeRenderers],
  siteTargets: (prefix, _meta, site) => [
    ...kit.themeTargets(prefix),
    ...site.articles.map((article) => ({
      destination: article.url,
      productionRule: Page({ chrome: kit.siteChrome(site), page: kit.pageHead(article, "WebPage") }),
      summary: {},
    })),
  ],
});

const PREAMBLE = '=base:preamble.json\n{"title": "A"}\n';
const build = (config: object, files = {}) =>
  buildSite({
    layout,
    config,
    files: { "a.cmark": PREAMBLE, ...files },
    extensions: ["@kitchensink/layout-kit/assets"],
  });

test.each([
  [{}, 'lang="en" dir="ltr"', "1 March 2026; 1,234 words; Next"],
  [{ lang: "en-US" }, 'lang="en-US" dir="ltr"', "March 1, 2026; 1,234 words; Next"],
  [{ lang: "de-DE", words: { next: "Vor" } }, 'lang="de-DE" dir="ltr"', "1. März 2026; 1.234 Wörter; Vor"],
  [{ lang: "he" }, 'lang="he" dir="rtl"', "1 במרץ 2026; 1,234 words; Next"],
])("dates, numbers, words and direction follow %j", async (config, attributes, text) => {
  const page = (await build(config)).text("/a.html");
  expect(page).toContain(`<html ${attributes}>`);
  expect(page).toContain(`<p>${text}</p>`);
});

test("a page's own stylesheet replaces the theme, under the base path, and cannot end its element", async () => {
  const css = '@import "/css/a.css"; p { background: url(/images/a.png); content: "</style>" }';
  const page = (await build({ basePath: "/b" }, { "a.cmark": `${PREAMBLE}=base:main-css.css\n${css}` })).text(
    "/a.html",
  );
  expect(page).toContain('@import "/b/css/a.css"; p { background: url(/b/images/a.png); content: "<\\/style>" }');
  expect(page).not.toMatch(/theme\/(style|script)/);
});

test("a site's theme.css is imported over the theme", async () => {
  expect((await build({})).text("/theme/style.css")).toMatch(/^@layer/);
  expect((await build({}, { "theme.css": "" })).text("/theme/style.css")).toMatch(
    /^@import "\/css\/theme.css";\n@layer/,
  );
});

test("the shipped layouts link a hashed theme, unless the site has its own file under the fixed name", async () => {
  const own = { "theme/style.css": "", "theme/script.js": "", "theme/docs.js": "", "theme.css": "" };
  const linked = async (layout: string, files = {}) => {
    const site = await buildSite({
      layout,
      extensions: ["@kitchensink/layout-kit/assets"],
      files: { "a.cmark": PREAMBLE, ...files },
    });
    const links = [...site.text("/a.html").matchAll(/(?:src|href)="([^"]+\.(?:css|js))"/g)].map(([, link]) => link);
    expect([...links, "/theme/style.css", "/theme/script.js"].filter((link) => !site.has(link))).toEqual([]);
    return links.join(" ").replace(/[\da-f]{10}/g, "HASH");
  };
  expect(await linked("@kitchensink/layout-blog")).toBe("/assets/HASH/script.js /assets/HASH/style.css");
  expect(await linked("@kitchensink/layout-docs", own)).toBe(
    "/theme/script.js /css/theme.css /theme/style.css /theme/docs.js",
  );
});

const wordsFolder = new URL("../assets/words/", import.meta.url);
const placeholders = (words: Record<string, string>) =>
  Object.fromEntries(Object.entries(words).map(([key, text]) => [key, new Set(text.match(/\{\w+\}/g))]));

test.each(readdirSync(wordsFolder))("%s has every word, with the placeholders of the English", (name) => {
  expect(placeholders(JSON.parse(readFileSync(new URL(name, wordsFolder), "utf8")))).toEqual(placeholders(ENGLISH));
});
