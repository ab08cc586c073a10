import { beforeAll, expect, test } from "vitest";
import { type MovedSite, move, yaml } from "./site.ts";

// The URLs, dates and entry ids are those that Hugo 0.162 gives these files.
const CONFIG = `title = "Notes"\ntimeZone = "America/Los_Angeles"
[params]\ndescription = "On bread"\nflour = "rye"
[pagination]\npagerSize = 2
[taxonomies]\ntag = "tags"\nserie = "series"
[languages.en]\nweight = 1\n[languages.fr]\nweight = 2\ntitle = "Carnet"\n[languages.de]\nweight = 3\ncontentDir = "german"
[[menus.main]]\nname = "Second"\nurl = "/tags/"\nweight = 2
[[menus.main]]\nname = "First"\npageRef = "posts"\nweight = 1`;

const SHORTCODES: [written: string, html: string][] = [
  ["{{< param flour >}} bread", "<p>rye bread</p>"],
  ['[a]({{< ref "deep#top" >}})', 'href="/other/far/deep/#top"'],
  ['{{< figure src="https://a.test/a.png" caption="*A*" >}}', "<figcaption><em>A</em></figcaption>"],
  ["{{< youtube aqz-KE-bpKQ >}}", "aqz-KE-bpKQ"],
  ['{{< details summary="More" >}}\n**Inside**\n{{< /details >}}', "<strong>Inside</strong>"],
  ['{{< x user="a" id="1453110110599868418" >}}', 'href="https://x.com/a/status/1453110110599868418"'],
  ["{{< highlight go >}}\nfunc a() {}\n{{< /highlight >}}", '<span class="kw">func</span>'],
  ['```\n{{</* ref "a" */>}}\n```', "{{&lt; ref &quot;a&quot; &gt;}}"],
  ['- {{% person name="Ada" %}}\n  Wrote _it_.\n  {{% /person %}}', "<aside>Ada: <p>Wrote <em>it</em>.</p>"],
  ['Ask {{< person name="Ada" />}} first.', "Ask <aside>Ada: </aside>"],
  ['{{< badge size="huge" >}}New{{< /badge >}}', "New"],
  ["{{< unknown a >}} and {{< unknown b >}}", "{{&lt; unknown a &gt;}}"],
  ["## Run `a` -- now", 'id="run-a--now"'],
  ["$$\nx^2\n$$", "<math"],
  ["From $a to b$.", "From $a to b$."],
];

let site: MovedSite;
beforeAll(async () => {
  site = await move({
    "hugo.toml": CONFIG,
    "content/posts/a.md": yaml("date: 2020-01-03T23:30:00\naliases: [old, ../up]\ntags: [Hello World]\nseries: Loaves"),
    "content/posts/a.fr.md": yaml("date: 2020-01-03\naliases: [old]"),
    "content/posts/b.md": yaml("pubdate: 2020-02-02\npermalink: /only-a-parameter/"),
    "content/posts/c.md": yaml("date: 2020-03-03\nurl: /old/page.php"),
    "content/posts/d.fr.md": yaml("url: /fr/ailleurs/"),
    "content/short.md": yaml("aliases: [/b/1a]"),
    "content/shorter.md": yaml("aliases: [/b/1A]"),
    "content/other/far/deep.md": yaml("", "## Top"),
    "german/posts/a.md": yaml("title: Deutsch"),
    "_components/person.mustache": "<aside>{{name}}: {{{content}}}</aside>",
    ...Object.fromEntries(
      SHORTCODES.map(([written], index) => [`content/code-${index}.md`, yaml("title: A", written)]),
    ),
  });
});

test("an alias starts beside its page, under its language", () => {
  expect(["/posts/old/", "/fr/posts/old/", "/up/"].map(site.leadsTo)).toEqual([
    "/posts/a/",
    "/fr/posts/a/",
    "/posts/a/",
  ]);
});

test("the URLs of release 1.0 still lead to their pages", () => {
  expect(["/old/", "/only-a-parameter/"].map(site.leadsTo)).toEqual(["/posts/a/", "/posts/b/"]);
  expect(site.has("/atom.xml") && site.has("/topics/Hello-World.html")).toBe(true);
});

test("url names a file, pubdate is the date, and a date with no zone is in the site's", () => {
  expect(site.content("/old/page.php")).toBe("<p>Text.</p>");
  expect(site.text("/index.xml")).toContain("<pubDate>Sun, 02 Feb 2020 08:00:00 GMT</pubDate>");
  expect(site.text("/index.xml")).toContain("<pubDate>Sat, 04 Jan 2020 07:30:00 GMT</pubDate>");
});

test("each language keeps its prefix, its title and its feed", () => {
  expect(site.entryIds("/fr/index.xml")).toEqual(["https://example.org/fr/posts/a/"]);
  expect(site.text("/fr/")).toContain("Carnet");
  expect(site.has("/fr/ailleurs/") && site.has("/de/posts/a/")).toBe(true);
});

test("sections, terms and their further pages keep their URLs and their feeds", () => {
  const posts = ["/old/page.php", "/posts/b/", "/posts/a/"].map((url) => `https://example.org${url}`);
  expect(site.entryIds("/posts/index.xml")).toEqual(posts);
  expect(site.entryIds("/tags/hello-world/index.xml")).toEqual([posts[2]]);
  expect(site.text("/posts/")).toContain('href="/posts/b/"');
  expect(site.leadsTo("/posts/page/2/")).toBe("/posts/");
  expect(site.leadsTo("/tags/hello-world/")).toBe("/topics/Hello-World.html");
  expect(site.text(site.leadsTo("/series/loaves/"))).toContain('href="/posts/a/"');
  expect(site.text("/tags/")).toContain('href="/topics/Hello-World.html"');
});

test("the menu and the description carry over", () => {
  expect(site.text("/")).toMatch(/href="\/posts\/"[^>]*>First<.*href="\/tags\/"[^>]*>Second</s);
  expect(site.text("/")).toContain('content="On bread"');
});

test.each(SHORTCODES.map((row, index) => [...row, index] as const))("%j gives %j", (_, html, index) => {
  expect(site.content(`/code-${index}/`)).toContain(html);
});

test("an unknown shortcode gets one warning, and one that only shares a name with ours fails no build", () => {
  expect(site.faults).toEqual([
    expect.stringMatching(/^content\/code-10.md:\d+ in "badge": /),
    'content/code-11.md:4 the shortcode "unknown" is unknown, so it stays as text (the first of 2 times in 1 file)',
  ]);
});
