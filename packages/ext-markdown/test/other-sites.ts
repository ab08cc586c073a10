import { yaml } from "./articles.ts";

/** A source, its text, and the URL that its own generator gives it. A file that is no page has no URL. */
type Site = readonly (readonly [source: string, text: string, url?: string])[];

/** The URLs are those of Hugo 0.162. */
export const HUGO: Site = [
  [
    "hugo.toml",
    `baseURL = "https://example.org/"\ntitle = "Notes"\nlocale = "en-GB"
[permalinks]\nblog = "/:year/:month/:slug/"\nlog = "/:sections/:06-:01/:contentbasename"
[languages.en]\nweight = 1\n[languages.fr]\nweight = 2`,
  ],
  ["content/_index.md", yaml("title: Home"), "/"],
  ["content/Me - and C++.md", yaml("title: About"), "/me---and-c++/"],
  ["content/posts/_index.md", yaml("title: Posts"), "/posts/"],
  ["content/posts/2026-03-01-first.md", yaml("title: First"), "/posts/2026-03-01-first/"],
  ["content/posts/second.md", yaml("title: Second\nslug: Number Two"), "/posts/number-two/"],
  ["content/posts/second.fr.md", yaml("title: Deux"), "/fr/posts/second/"],
  ["content/posts/Trip/index.md", yaml("title: Trip\nslug: away"), "/posts/away/"],
  ["content/posts/Trip/map.png", ""],
  ["content/posts/moved.md", yaml("title: Moved\nurl: /Else/where.html"), "/Else/where.html"],
  [
    "content/blog/a.md",
    yaml('title: "What\'s new in C++ & Go 1.2? Été - TCP/IP"\ndate: 2026-03-31T23:30:00-08:00'),
    "/2026/03/whats-new-in-c-go-1.2-été-tcp/ip/",
  ],
  ["content/log/b.md", yaml("title: B\ndate: 2026-03-01"), "/log/26-03/b/"],
  ["content/logo.png", ""],
  ["static/robots.txt", ""],
  ["archetypes/default.md", yaml('title: "{{ .Name }}"')],
  ["README.md", "Not a page."],
];

/** The URLs are those of Jekyll 4.3. */
export const JEKYLL: Site = [
  [
    "_config.yml",
    `title: Notes\nurl: https://example.org\nbaseurl: /notes\ntimezone: Asia/Tokyo\nexclude: [scraps]\ninclude: [_pages]
collections:\n  recipes:\n    output: true`,
  ],
  ["_posts/2026-03-01-Hello World.md", yaml("title: Hello"), "/2026/03/01/Hello-World.html"],
  ["_posts/2026-3-2-two.markdown", yaml("categories: Web dev\nslug: 2nd"), "/web/dev/2026/03/02/2nd.html"],
  ["_posts/old/2026-03-03-late.md", yaml("date: 2026-03-03 20:00:00 +0000"), "/2026/03/04/late.html"],
  ["_posts/2026-03-05-raw.html", yaml("title: Raw", "<p>*Not* Markdown</p>"), "/2026/03/05/raw.html"],
  ["_posts/2026-03-06-own.md", yaml("permalink: /:year/:title/"), "/2026/own/"],
  ["news/_posts/2026-03-07-in.md", yaml("category: Big Day"), "/news/big day/2026/03/07/in.html"],
  ["_pages/contact.md", yaml("permalink: /contact/"), "/contact/"],
  ["_recipes/soup.md", yaml("title: Soup"), "/recipes/soup.html"],
  ["about.html", yaml("title: About", "<p>Me</p>"), "/about.html"],
  ["index.html", yaml("title: Home", "{% for post in site.posts %}{{ post.title }}{% endfor %}")],
  ["feed.xml", yaml("layout: null", "<feed/>")],
  ["_layouts/post.html", "{{ content }}"],
  ["scraps/idea.md", yaml("title: Idea")],
  ["favicon.ico", ""],
  ["static/a.png", ""],
  ["assets/b.png", ""],
  ["README.md", "Not a page."],
];

/** The URLs are those of Eleventy 3. */
export const ELEVENTY: Site = [
  ["eleventy.config.mjs", 'export default () => ({ dir: { input: "src" } });'],
  ["src/index.md", "Home", "/"],
  ["src/posts/2026-03-01-First.md", "Text.", "/posts/2026-03-01-First/"],
  ["src/posts/trip/trip.md", "Text.", "/posts/trip/"],
  ["src/posts/own.md", yaml("permalink: /mine/index.html"), "/mine/"],
  ["src/posts/posts.json", "{}"],
  ["src/about.njk", "<p>{{ 1 }}</p>", "/about/"],
];

/** The URLs follow Zola's manual. */
export const ZOLA: Site = [
  ["config.toml", 'base_url = "https://example.org"\ntitle = "Notes"'],
  ["content/blog/_index.md", "+++\n+++\n", "/blog/"],
  ["content/blog/2026-03-01-Été à Paris.md", "+++\n+++\n[a](@/blog/trip/index.md)", "/blog/ete-a-paris/"],
  ["content/blog/trip/index.md", '+++\nslug = "away"\n+++\n', "/blog/away/"],
  ["content/own.md", '+++\npath = "some/where"\n+++\n', "/some/where/"],
  ["templates/page.html", "{{ page.content }}"],
];

export function filesOf(site: Site) {
  return Object.fromEntries(site.map(([source, text]) => [source, text]));
}

export function urlsOf(site: Site) {
  return Object.fromEntries(site.flatMap(([source, , url]) => (url ? [[source, url]] : [])));
}
