import { beforeAll, describe, expect, test } from "vitest";
import { load, yaml } from "./articles.ts";

const CASES: [behaviour: string, path: string, text: string, expected: object][] = [
  [
    "reads YAML keys in any letter case",
    "a.md",
    yaml(
      "Title: Hello\nDATE: 2026-03-01 23:30:00 -0800\nAuthor: Ann\nTags: [a, b]\ncategory: c\nweight: 3\nMood: calm",
    ),
    {
      title: "Hello",
      date: { day: "2026-03-01", instant: "2026-03-02T07:30:00.000Z" },
      author: "Ann",
      topics: ["a", "b", "c"],
      order: 3,
      url: "/a.html",
    },
  ],
  [
    "reads TOML, and keeps the day of a date with a zone",
    "toml.md",
    '+++\ntitle = "T"\ndate = 2026-03-01T23:30:00-08:00\nauthors = ["A", "B"]\n[taxonomies]\ntags = ["x"]\n+++\nText.',
    { title: "T", date: { day: "2026-03-01", instant: "2026-03-02T07:30:00.000Z" }, author: "A, B", topics: ["x"] },
  ],
  ["reads JSON on one line", "line.md", '{"title": "J", "tags": []}\nText.', { title: "J", html: "<p>Text.</p>" }],
  ["reads JSON", "json.md", '{\n  "title": "J"\n}\nText.', { title: "J", html: "<p>Text.</p>" }],
  [
    "reads plain JavaScript values",
    "js.md",
    '---js\nconst title = "S";\nconst draft = true;\n---\n',
    { title: "S", status: "Draft" },
  ],
  ["takes empty front matter", "empty.md", "---\n---\nText.", { title: "empty", html: "<p>Text.</p>" }],
  ["takes front matter that ends the file", "end.md", "\n---\ntitle: E\n...", { title: "E", html: "" }],
  [
    "leaves prose between two rules alone",
    "rules.md",
    "---\nWords.\n\n---\n",
    { html: "<hr />\n<p>Words.</p>\n<hr />" },
  ],
  [
    "keeps numbers as written",
    "n.md",
    yaml("title: 1.10\nslug: 007\ntags: [3.10]"),
    { title: "1.10", url: "/007.html", topics: ["3.10"] },
  ],
  [
    "takes blank keys as absent",
    "blank.md",
    yaml("title:\ndate:\ntags:\nslug: ''\ndraft:"),
    { title: "blank", topics: [], status: "Public" },
  ],
  ["splits tags at commas", "commas.md", yaml("tags: open source, web"), { topics: ["open source", "web"] }],
  [
    "splits a Jekyll post's tags at spaces",
    "_posts/2026-01-02-s.md",
    yaml("tags: a b\ncategory: c d"),
    { topics: ["a", "b", "c d"] },
  ],
  [
    "takes an author's name from a record",
    "record.md",
    yaml("author: {name: Ann, email: a@example.org}"),
    { author: "Ann" },
  ],
  ["falls back on the site's author", "anonymous.md", "Text.", { author: "Site" }],

  [
    "takes the title from the first heading, and shows it once",
    "h.md",
    "# A *big* day\n\nText.",
    { title: "A big day", html: "<p>Text.</p>" },
  ],
  ["takes it from an underlined heading", "setext.md", "Under\n=====\nText.", { title: "Under", html: "<p>Text.</p>" }],
  [
    "keeps a first heading that does not open the page",
    "late.md",
    "Text.\n\n## Late",
    { title: "Late", html: '<p>Text.</p>\n<h2 id="late">Late</h2>' },
  ],
  [
    "keeps a top heading that differs from the title",
    "differs.md",
    yaml("title: T", "# Other"),
    { title: "T", html: '<h1 id="other">Other</h1>' },
  ],
  [
    "finds no heading in code",
    "2026-03-01-from name.md",
    "```sh\n\n# comment\n```",
    { title: "from name", date: { day: "2026-03-01" } },
  ],
  ["takes the date from the URL", "u.md", yaml("url: /2026/03/04/u/"), { date: { day: "2026-03-04" } }],

  [
    "takes a description as text",
    "d.md",
    yaml("description: a <b> *c*"),
    { summary: "a <b> *c*", summaryHtml: "<p>a &lt;b&gt; *c*</p>\n" },
  ],
  ["takes a summary as Markdown", "s.md", yaml("summary: a *c*"), { summary: "a c" }],
  [
    "summarises with the first paragraph, its links but not its notes",
    "p.md",
    "# T\n\n![a](a.png)\n\n- item\n\nSee [this][1],\nplease.[^n]\n\nMore.\n\n[1]: https://example.org/\n[^n]: Note.",
    { summaryHtml: '<p>See <a href="https://example.org/">this</a>,\nplease.</p>\n' },
  ],

  ["hides draft: true", "d1.md", yaml("draft: true"), { status: "Draft" }],
  ["hides published: no", "d2.md", yaml("published: no"), { status: "Draft" }],
  ["hides _drafts/", "_drafts/d3.md", "Text.", { status: "Draft", url: "/d3.html" }],
  ["shows a post whose published is a date", "d4.md", yaml("published: 2026-01-01"), { status: "Public" }],
  ["has no hashtags", "tags.md", "#one", { html: "<p>#one</p>" }],
  ["gathers aliases", "al.md", yaml("aliases: [/a/]\nredirect_from: b.html"), { aliases: ["/a/", "b.html"] }],

  ["makes a folder of a permalink", "x/p1.md", yaml("permalink: notes/café"), { url: "/notes/caf%C3%A9/" }],
  ["keeps a URL that ends in .html", "x/p2.md", yaml("path: /a%20b.html"), { url: "/a%20b.html" }],
  [
    "leaves another site's url to the layout",
    "link.md",
    yaml("url: https://example.org/a"),
    { url: "/link.html", params: { url: "https://example.org/a" } },
  ],
  ["puts a slug last", "x/p3.md", yaml("slug: other"), { url: "/x/other.html" }],
  ["leaves _posts/ out of the URL", "blog/_posts/2026-03-01-p.markdown", "Text.", { url: "/blog/2026-03-01-p.html" }],
  ["makes a listing of _index.md", "x/_index.md", "Text.", { url: "/x/", layout: "listing", title: "x" }],
  ["makes the home page of index.md", "index.md", "Text.", { url: "/", layout: "index" }],
  ["leaves a file with a header to its sections", "own.md", '=base:preamble.json\n{"title": "Own"}', { title: "Own" }],
];

describe("plain Markdown", () => {
  let site: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    site = await load(Object.fromEntries(CASES.map(([, path, text]) => [path, text])), { author: "Site" });
  });

  test("builds these with no fault", () => expect(site.faults).toEqual([]));
  test.each(CASES)("%s", (_, path, _text, expected) => expect(site.articles[path]).toMatchObject(expected));
  test("passes on only the other keys", () => expect(site.articles["a.md"].params).toEqual({ Mood: "calm" }));
});

test("follows the site's pattern where a file has its parts, and moves a bundle's files", async () => {
  const { urls, files, articles } = await load(
    {
      "posts/2026-03-01-hello.md": "Text.",
      "posts/trip/index.md": yaml("date: 2025-01-02\nslug: away", "![a](photo.png)"),
      "posts/trip/photo.png": "",
      "posts/_index.md": yaml("date: 2025-01-02"),
      "about.md": "Text.",
    },
    { permalink: "/:section/:year/:slug/" },
  );
  expect(urls).toEqual({
    "posts/2026-03-01-hello.md": "/posts/2026/hello/",
    "posts/trip/index.md": "/posts/2025/away/",
    "posts/_index.md": "/posts/",
    "about.md": "/about.html",
  });
  expect(files).toEqual(["/posts/2025/away/photo.png"]);
  expect(articles["posts/trip/index.md"].html).toContain('src="/posts/2025/away/photo.png"');
});

test("skips other folders that start with _, with one notice", async () => {
  const { faults, files } = await load({ "_a/x.md": "", "b/_c/y.md": "", "static/_next/z.js": "" });
  expect(faults).toEqual(['notice folders that start with "_" are skipped: _a/x.md, b/_c/y.md (2 in all)']);
  expect(files).toEqual(["/_next/z.js"]);
});

test("warns of what it can do without, at its line", async () => {
  const { faults, articles } = await load({
    "2026-03-01-a.md": yaml("title: A\ndate: last week"),
    "b.md": yaml("title: One\ntitle: Two"),
    "c.md": yaml("x: 1\naliases: [/?p=1]"),
    "d.md": yaml("title: D", "\n[^unused]: Note."),
  });
  expect(faults).toEqual([
    expect.stringMatching(/^warning 2026-03-01-a.md:3 "last week" is not a date/),
    'warning b.md:3 invalid YAML: "title" is set twice',
    expect.stringMatching(/^warning c.md:3 the alias "\/\?p=1"/),
    expect.stringMatching(/^warning d.md:5 nothing refers/),
  ]);
  expect(articles["2026-03-01-a.md"].date.day).toBe("2026-03-01");
  expect(articles["b.md"].title).toBe("Two");
});

test("reports each broken file at its line", async () => {
  const { faults } = await load({
    "a.md": yaml("x: 1\ntitle: One: two"),
    "b.md": "+++\nx = 1\ntitle = unquoted\n+++\n",
    "c.md": "---\ndraft: true\n\nText.",
    "d.md": yaml("permalink: /../out/"),
    "e.md": yaml("draft: maybe"),
    "f.md": `+++\nx = ${"[".repeat(20_000)}${"]".repeat(20_000)}\n+++\n`,
    "g.md": `+++\n${"x.".repeat(20_000)}x = 1\n+++\n`,
  });
  expect(faults).toEqual([
    expect.stringMatching(/^error a.md:3 invalid YAML/),
    expect.stringMatching(/^error b.md:3 invalid TOML/),
    "error c.md:1 this front matter does not end",
    expect.stringMatching(/^error d.md:2 .* not a path inside the site/),
    'error e.md:2 "draft" is neither true nor false',
    "error f.md:2 this TOML is nested deeper than the limit of 100 levels",
    "error g.md:2 this TOML is nested deeper than the limit of 100 levels",
  ]);
});

test("names an unknown placeholder once", async () => {
  const { faults } = await load({ "a.md": "", "b.md": "" }, { permalink: "/:yaer/" });
  expect(faults).toEqual(['error the permalink "/:yaer/" has the unknown placeholder ":yaer"']);
});
