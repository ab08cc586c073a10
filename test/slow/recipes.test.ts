import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTemplate } from "../../apps/cli/src/scaffold/templates.ts";
import { brokenLinks } from "../ordinary-inputs/site.ts";
import { buildWithDefaults } from "../support/default-site.ts";
import { workspaceRoot } from "../support/requirements.ts";

type Built = Awaited<ReturnType<typeof buildWithDefaults>>;

/** A block that follows a file's name is that file. Any other holds keys of the configuration. */
const BLOCK = /(?:^`(?<file>[^`\n]+)`:\n\n)?^```\w*\n(?<body>.*?)^```$/gms;

const sections = readFileSync(join(workspaceRoot, "docs/recipes.md"), "utf8").split(/^## /m).slice(1);
const recipes = new Map(sections.map((text) => [text.slice(0, text.indexOf("\n")), text]));

/** Builds what `init` writes, changed as a recipe says. */
async function follow(recipe: string, layout: string): Promise<Built> {
  const values = { title: "Bread", date: "2026-01-01", about: "about.md" };
  const { "kitchen-sink.json": written, ...files } = readTemplate(layout, values);
  const config = JSON.parse(written);
  for (const { groups } of recipe.matchAll(BLOCK)) {
    if (groups.file) files[groups.file] = groups.body;
    else Object.assign(config, JSON.parse(groups.body));
  }
  const site = await buildWithDefaults(files, config);
  expect([site.diagnostics, brokenLinks(site, config.publishURL)]).toEqual([[], []]);
  return site;
}

/** For each recipe, patterns that the outputs must match. */
const RESULTS: Record<string, Record<string, RegExp>> = {
  "An About page": { "/about.html": /I bake/, "/atom.xml": /^(?!.*about\.html)/s },
  "A menu": { "/index.html": /"\/about\.html">About<.*<summary>More<.*code\.example/s },
  "A logo": { "/index.html": /rel="icon" href="([^"]*favicon\.svg)".*class="site-title"[^>]*><img src="\1"/s },
  "A footer and accounts": {
    "/index.html": /<footer.*Written at home.*github\.com\/example.*example\.social\/@example/s,
  },
  "Your own colours": { "/index.html": /href="\/css\/theme\.css"/, "/css/theme.css": /#8a2b5e/ },
  Analytics: { "/index.html": /stats\.example\.org.*<\/head>/s },
  Comments: { "/welcome.html": /id="comments"/, "/index.html": /^(?!.*id="comments")/s },
  "A series": { "/flour.html": /class="series-parts".*A first loaf/s, "/series/index.html": /Choosing flour/ },
  "Several authors": { "/rye.html": /"\/authors\/The-miller\.html">The miller/, "/authors/The-miller.atom": /Rye/ },
  "A cover image": {
    "/walk.html": /og:image" content="(.*?hills\.jpg)".*article-cover" src="\1"/s,
    "/index.html": /hills\.jpg/,
  },
  "Feed and tag URLs": { "/feed.xml": /<feed/, "/tags/first-steps/index.html": /Welcome/ },
  "A second language": {
    "/fr/index.html": /<html lang="fr".*Carnet.*"\/fr\/about\.html">À propos/s,
    "/fr/atom.xml": /Carnet/,
  },
  "An older version of a manual": { "/1.0/index.html": /Version: 1\.0.*not the latest.*as it was/s },
  "A custom domain": { "/sitemap.txt": /^https:\/\/bread\.example\//, "/CNAME": /^bread\.example\n$/ },
};

test("every recipe on the page has a result to meet", () => {
  expect([...recipes.keys()]).toEqual(Object.keys(RESULTS));
});

test.each([...recipes])("the recipe “%s” does what it says", async (title, recipe) => {
  const site = await follow(recipe, recipe.includes("init --layout docs") ? "docs" : "blog");
  for (const [url, pattern] of Object.entries(RESULTS[title])) expect(site.text(url), url).toMatch(pattern);
});

test("a new blog has a description, a menu, an archive, related posts and cards", async () => {
  const site = await follow("", "blog");
  expect(site.text("/index.html")).toMatch(/name="description".*>About<.*>Archive</s);
  expect(site.text("/markdown.html")).toMatch(
    /social-cards\/markdown\.png.*<h1>Plain Markdown.*related-posts.*Welcome/s,
  );
});

test("a new manual's sidebar is in the order that its front matter gives", async () => {
  const page = (await follow("", "docs")).text("/guide/writing.html");
  const [sidebar] = /<nav id="docs-sidebar".*?<\/nav>/s.exec(page);
  expect([...sidebar.matchAll(/<a [^>]*>(.*?)</g)].map(([, title]) => title)).toEqual([
    "Overview",
    "Writing pages",
    "Publishing",
  ]);
  expect(page).not.toContain("order: 1");
});
