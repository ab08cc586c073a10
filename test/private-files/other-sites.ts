import { MARKER, page } from "./project.ts";

export const shown = (keys = "") => page(keys, "Shown.");
const toml = (keys: string, body = MARKER) => `+++\n${keys}\n+++\n${body}\n`;

/**
 * Each has the pages that the generator itself made of these files: Jekyll 4.3, Hugo 0.162 and Eleventy 3.1. Jekyll
 * also made `private/a.html` and `team/red/plans/a.html`: it overlooks a default `published` on a page that is no post.
 */
export const SITES = {
  Jekyll: {
    files: {
      "_config.yml": `exclude: ["secret*", "notes/*.txt", old]\ninclude: [_shown.md]
collections: { wiki: { output: true }, people: {} }
defaults:
- { scope: { path: "private" }, values: { published: false } }
- { scope: { path: "_posts/ideas", type: posts }, values: { published: false } }
- { scope: { path: "team/*/plans" }, values: { published: false } }`,
      "secret-plan.md": page(""),
      "notes/a.txt": MARKER,
      "notes/deep/b.txt": MARKER,
      "older.md": page(""),
      "_posts/undated.md": page(""),
      "_posts/notes.txt": MARKER,
      "_posts/2999-01-01-later.md": page(""),
      "_posts/2020-01-01-now.md": shown(),
      "_posts/ideas/2020-01-02-idea.md": page(""),
      "_wiki/later.md": page("date: 2999-01-01"),
      "_people/ada.md": page(""),
      "_hidden.md": page(""),
      "~backup.md": page(""),
      "#lock/a.md": page(""),
      "_shown.md": shown(),
      "private/a.md": page(""),
      "private/b.md": shown("published: true"),
      "team/red/plans/a.md": page(""),
      "event.md": shown("date: 2999-01-01"),
    },
    pages: ["2020/01/01/now.html", "_shown.html", "event.html", "private/b.html"],
  },
  Hugo: {
    files: {
      "hugo.toml": `ignoreFiles = ['\\.wip\\.md$', 'content/old']\ndisableLanguages = ["de"]
[languages.en]\nweight = 1\n[languages.de]\nweight = 2
[[cascade]]\ndraft = true\n[cascade.target]\npath = "/team/**"`,
      "content/a.wip.md": page(""),
      "content/old/a.txt": MARKER,
      "content/a.de.md": page(""),
      "content/headless/index.md": page("headless: true"),
      "content/never.md": page("build: { render: never }"),
      "content/link.md": page("build: { render: link }"),
      "content/leaf/index.md": shown("build: { publishResources: false }"),
      "content/leaf/second.md": page(""),
      "content/leaf/inner/index.md": page(""),
      "content/leaf/original.txt": MARKER,
      "content/plans/_index.md": page("cascade: { draft: true }"),
      "content/plans/deep/a.md": page(""),
      "content/plans/b.md": shown("draft: false"),
      "content/team/a.md": page(""),
      "content/later.md": page("date: 2999-01-01"),
      "content/early.md": shown("date: 2999-01-01\npublishDate: 2020-01-01"),
      "content/gone.md": page("unpublishdate: 2020-01-01"),
      "content/draft.org": `#+DRAFT: true\n${MARKER}`,
      "content/#lock.md": page(""),
      "notes/a.txt": MARKER,
    },
    pages: ["early/index.html", "leaf/index.html", "plans/b/index.html"],
  },
  // By Zola's manual.
  Zola: {
    files: {
      "config.toml":
        'base_url = "https://example.org"\nignored_content = ["*.{psd,xlsx}", "**/wip"]\nignored_static = ["*.scratch"]',
      "content/a/budget.xlsx": MARKER,
      "content/a/wip/b.md": toml(""),
      "static/a.scratch": MARKER,
      "content/plans/_index.md": toml("draft = true"),
      "content/plans/deep/a.md": toml(""),
      "content/plans/a.txt": MARKER,
      "content/never.md": toml("render = false"),
      "content/bare/_index.md": toml("render = false"),
      "content/bare/a.md": toml("date = 2999-01-01", "Shown."),
    },
    pages: ["bare/a/index.html"],
  },
  Eleventy: {
    files: {
      "eleventy.config.mjs": `export default (config) => { config.ignores.add("src/old/**"); };
// input: "elsewhere"
export const config = { dir: { input: "src", includes: "parts" } };`,
      ".eleventyignore": "./src/ideas.md\n",
      ".gitignore": "src/local/\n",
      "src/.eleventyignore": "wip\n",
      "src/ideas.md": page(""),
      "src/local/a.md": page(""),
      "src/wip/a.md": page(""),
      "src/old/a.md": page(""),
      "src/parts/a.md": page(""),
      "src/plans/plans.11tydata.mjs": "export default { layout: String() || false, permalink: false };",
      "src/plans/a.md": page(""),
      "src/team/team.json": '{ "permalink": false }',
      "src/team/a.md": page(""),
      "src/notes/budget.txt": MARKER,
      "src/a.md": shown("date: 2999-01-01"),
      "src/a.json": `{ "note": "${MARKER}" }`,
    },
    pages: ["a/index.html"],
  },
};
