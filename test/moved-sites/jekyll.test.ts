import { beforeAll, expect, test } from "vitest";
import { type MovedSite, move, yaml } from "./site.ts";

// The URLs and entry ids are those that Jekyll 4.3 gives these files, with jekyll-feed, -paginate and -archives.
const CONFIG = `title: Notes\nflour: rye\npaginate: 1\nplugins: [jekyll-feed, jekyll-scholar]\nheader_pages: [about.md]
feed: { categories: [news] }
jekyll-archives: { enabled: [tags, year] }
defaults: [{ scope: { path: "" }, values: { mood: calm } }]`;

const CONTENT: [written: string, html: string][] = [
  ["{{ page.title }}, {{ page.mood }}, {{ site.flour | upcase }}, {{ page.url }}", "A, calm, RYE, /code-0.html"],
  ["<ul>\n  {% for one in site.data.team.all %}\n    <li>{{ one }}</li>\n  {% endfor %}\n</ul>", "<li>Ada</li>"],
  ['{% include note.html text="*Hi*" %}', '<div class="note"><p><em>Hi</em></p>'],
  ["{% include_relative part.txt %}", "From Notes"],
  ["[a]({% post_url 2020-01-01-first %}) [b]({{ 'about.html' | relative_url }})", 'href="/news/2020/01/01/first.html"'],
  ["{% highlight ruby %}\n{% raw %}{{ a }}{% endraw %} if b\n{% endhighlight %}", '<span class="cf">if</span>'],
  ["{% unknown a %} in {{ site.title }}", "{% unknown a %} in Notes"],
  ["{% if true %}{{ site.title }}", "{% if true %}"],
  ["{% include ../_config.yml %}", "{% include"],
  ["Text.\n{: .note #first}", '<p class="note" id="first">Text.</p>'],
  ["{: .wide}\n> Quoted.", '<blockquote class="wide">'],
  ['[a](https://a.test){:target="_blank"} and `{: .code}`', 'target="_blank">a</a> and <code>{: .code}</code>'],
  ["## Install\n{: #setup}", '<h2 id="setup">'],
  ["One.\n\n* Contents\n{:toc}\n\n{::comment}\nHidden.\n{:/comment}\n\nTwo.", "<p>One.</p>\n<p>Two.</p>"],
  ['<div markdown="1">\n*In*\n</div>', "<em>In</em>"],
  ["So $$x^2$$ it is.", "<math"],
];

let site: MovedSite;
beforeAll(async () => {
  site = await move({
    "_config.yml": CONFIG,
    "_data/team/all.yml": "[Ada, Grace]",
    "_includes/note.html": '<div class="note">{{ include.text | markdownify }}</div>',
    "part.txt": "From {{ site.title }}",
    "_posts/2020-01-01-first.md": yaml("category: news\ntags: [Rye Bread]"),
    "_posts/2020-01-03-late.md": yaml("date: 2020-01-03 23:30:00 -0800\nredirect_from: /twice/"),
    "about.md": yaml("title: About me\nurl: /a-parameter/\npath: /another/\nredirect_from: /twice/"),
    "home.md": yaml("permalink: /"),
    "away.md": yaml("redirect_to: https://a.test/"),
    "archive.html": yaml("title: Archive", "{% for post in site.posts %}{{ post.title }}{% endfor %}"),
    "rss.xml": yaml("", "<rss>{% for post in site.posts %}<guid>{{ post.id }}</guid>{% endfor %}</rss>"),
    "search.json": yaml("", "[{% for post in site.posts %}{% endfor %}]"),
    ...Object.fromEntries(CONTENT.map(([written], index) => [`code-${index}.md`, yaml("title: A", written)])),
  });
});

test("url and path are only parameters", () => {
  expect(site.leadsTo("/about.html")).toBe("/about.html");
  expect(site.leadsTo("/a-parameter/")).toBe("/about.html");
});

test("with no timezone, both the written day and that of UTC lead to a post", () => {
  expect(["03", "04"].map((day) => site.leadsTo(`/2020/01/${day}/late.html`))).toEqual(
    Array(2).fill("/2020/01/03/late.html"),
  );
});

test("an untitled home page has the site's title, and the menu has the header's pages", () => {
  expect(site.text("/")).toMatch(/<h1[^>]*>Notes</);
  expect(site.text("/")).toMatch(/href="\/about.html"[^>]*>About me</);
});

test("feeds keep their paths and their entry ids", () => {
  const ids = ["https://example.org/2020/01/03/late", "https://example.org/news/2020/01/01/first"];
  expect([site.entryIds("/feed.xml"), site.entryIds("/rss.xml"), site.entryIds("/feed/news.xml")]).toEqual([
    ids,
    ids,
    [ids[1]],
  ]);
});

test("archives, further pages and redirects keep their URLs", () => {
  expect(["/page2/", "/tag/rye-bread/", "/away.html"].map(site.leadsTo)).toEqual([
    "/",
    "/topics/Rye-Bread.html",
    "https://a.test/",
  ]);
  for (const url of ["/archive.html", "/2020/"]) expect(site.text(url)).toContain('href="/2020/01/03/late.html"');
});

test.each(CONTENT.map((row, index) => [...row, index] as const))("%j gives %j", (_, html, index) => {
  expect(site.content(`/code-${index}.html`)).toContain(html);
});

test("what is not carried over gets a warning at its place", () => {
  expect(site.faults).toEqual([
    "_config.yml these plugins are not run: jekyll-scholar",
    expect.stringMatching(/^about.md the alias "\/twice\/" gets no redirect/),
    'code-6.md:4 the Liquid tag "unknown" is unknown, so it stays as text',
    expect.stringMatching(/^code-7.md:4 this page's Liquid cannot be run.* not closed/),
    expect.stringMatching(/^code-8.md:4 this page's Liquid cannot be run/),
    "search.json Jekyll's templates are not run, so what this one made is missing",
  ]);
});

test("source, collections_dir, the placeholders of dates and other endings of Markdown shape URLs", async () => {
  const other = await move({
    "_config.yml": `source: site\ncollections_dir: all\npermalink: weekdate\ntimezone: Asia/Tokyo
collections: { notes: { output: true, permalink: "/:short_month/:hour/:title/" } }`,
    "site/all/_posts/2021-01-03-a.mkd": yaml(""),
    "site/all/_notes/b.md": yaml("date: 2020-02-29 23:30:00"),
    "site/about.md": yaml(""),
  });
  expect(["/2021/W53/Sun/a.html", "/Mar/08/b/", "/about.html"].filter((url) => !other.has(url))).toEqual([]);
  expect(other.leadsTo("/site/about.html")).toBe("/about.html");
});

test.each([
  ["an include of itself", "{% include loop.html %}"],
  ["a huge range", "{% for i in (1..9000000000) %}{{ i }}{% endfor %}"],
])("%s is an error that names the limit", async (_, body) => {
  const { diagnostics } = await move({ "_config.yml": "", "_includes/loop.html": body, "a.md": yaml("", body) });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ severity: "error", message: expect.stringContaining("passes the limit") }),
  );
});

test("a garden of notes keeps the links and the highlights of its plugins, and is told that they are not run", async () => {
  const garden = await move({
    "_config.yml": "",
    "_plugins/bidirectional_links_generator.rb": "",
    "_plugins/markdown-highlighter.rb": "",
    "a.md": yaml("", "<p>See [[Big cats|them]].</p>\n\n==Now== `a ==b== c`"),
    "cats.md": yaml("title: Big cats"),
  });
  expect(garden.content("/a.html")).toContain('<a href="/cats.html">them</a>');
  expect(garden.content("/a.html")).toContain("<mark>Now</mark> <code>a ==b== c</code>");
  expect(garden.faults).toEqual([expect.stringContaining("plugins are not run")]);
});
