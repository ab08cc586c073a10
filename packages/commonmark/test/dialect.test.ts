import { describe, expect, test } from "vitest";
import { defineCommonmarkRule, envOf } from "../src/index.ts";
import { createPage, html, parse } from "./page.ts";

const gives = async (source: string, expected: string) => expect(await html(source)).toBe(expected);
const emoji = (name: string, character: string) => `<span class="emoji" data-emoji="${name}">${character}</span>`;

describe("punctuation", () => {
  test.each([
    [`"It's 'fine'" in the '90s`, "“It’s ‘fine’” in the ’90s"],
    ["a--b---c----d-----e...", "a–b—c––d—–e…"],
    ["(c) +- (tm) .. !!!!", "(c) +- (tm) .. !!!!"],
    [
      `\\"a\\" \\-\\- \`"b" --\` <kbd>--c 'd'</kbd>`,
      "&quot;a&quot; -- <code>&quot;b&quot; --</code> <kbd>--c 'd'</kbd>",
    ],
    [
      "https://a.example/b--c... <https://a.example/'--'>",
      `https://a.example/b--c… <a href="https://a.example/'--'">https://a.example/'--'</a>`,
    ],
  ])("%s", gives);
});

describe("emoji", () => {
  test.each([
    [
      ":+1::tada: (:white_check_mark:)",
      `${emoji("+1", "👍")}${emoji("tada", "🎉")} (${emoji("white_check_mark", "✅")})`,
    ],
    [":) :nonesuch: :constructor: `:tada:` \\:tada:", ":) :nonesuch: :constructor: <code>:tada:</code> :tada:"],
    ["std::thread::spawn at 1:100:2", "std::thread::spawn at 1:100:2"],
  ])("%s", gives);
});

describe("hashtags", () => {
  test("a hashtag refers to its term, whose URL the layout gives", async () => {
    expect(await html("on #note-taking.")).toBe(
      'on <a href="kitchensink:term/hashtags/note-taking"><span class="hashtag" data-hashtag="note-taking">#note-taking</span></a>.',
    );
  });

  test("they start a word, in any script", async () => {
    const { facts } = await parse("#one (#two) *#3d*\n#日本語, #snake_case-");
    expect(facts.hashtags).toEqual(["one", "two", "3d", "日本語", "snake_case"]);
  });

  test.each([
    "issue #123, #1-2",
    "`#fff` <code>a #fff</code>\n\n    #include",
    "page#part https://a.example/#part C#",
    "[a #b](c) <a href=x>a #b</a> ![a #b](c)",
    "\\#a &#35;b `A`#method",
  ])("%j has none", async (source) => {
    expect((await parse(source)).facts.hashtags).toEqual([]);
  });

  test("plain Markdown has none", async () => {
    expect((await parse("a #b", { plain: true })).html).toBe("<p>a #b</p>\n");
  });
});

describe("headings", () => {
  const ids = async (source: string) => (await parse(source)).facts.headings?.map(({ id }) => id);

  test("ids are readable, distinct and not the layout's", async () => {
    const source = "# Usage\n# Usage\n# Search box\n# Привет\n# The `a.js` *file* :eyes:\n# --flag\n# ?";
    const expected = ["usage", "usage-1", "search-box-1", "привет", "the-ajs-file-eyes", "--flag", "section"];
    expect(await ids(source)).toEqual(expected);
  });

  test("an id that the writer chose wins over a made one", async () => {
    expect(await ids('# A\n# B\n# C\n# D {#a}\n::: {#b}\n:::\n<i id="c"></i>')).toEqual(["a-1", "b-1", "c-1", "a"]);
  });

  test.each([
    ["## Title {#id .a .b}", '<h2 id="id" class="a b">Title</h2>'],
    ["# The set {a, b}", '<h1 id="the-set-a-b">The set {a, b}</h1>'],
    ["# A [b]{.c}", '<h1 id="a-b">A <span class="c">b</span></h1>'],
    [
      "[my part], [it][My Part]\n# My part {#p}",
      '<p><a href="#p">my part</a>, <a href="#p">it</a></p><h1 id="p">My part</h1>',
    ],
    ["# A\n[A] [B]\n\n[a]: /url", '<h1 id="a">A</h1><p><a href="/url">A</a> [B]</p>'],
  ])("%j", gives);

  test("a reference reaches a heading in an earlier or a later section", async () => {
    const bodies = ["# First\n[Search box] [Scrap]", "# Search box\n[First]", "# Scrap"];
    const sections = bodies.map((body, index) => ({
      key: index < 2 ? "main-content" : "taken-off",
      format: "cmark",
      body,
    }));
    const page = createPage({ sections });
    expect(await html(bodies[0], page)).toContain('<a href="#search-box-1">Search box</a> [Scrap]');
    expect(await html(bodies[1], page)).toBe('<h1 id="search-box-1">Search box</h1><p><a href="#first">First</a></p>');
  });
});

describe("divs and spans", () => {
  test.each([
    ["::: note\na\n:::\nb", '<div class="note"><p>a</p></div><p>b</p>'],
    ['::: {.a #b title="c & d"} :::\n:::', '<div id="b" class="a" title="c &amp; d"></div>'],
    ["::: a\n::: b\n- c\n:::\nd\n:::", '<div class="a"><div class="b"><ul><li>c</li></ul></div><p>d</p></div>'],
    ["::: a\n```\n:::\n```\n:::", '<div class="a"><pre><code>:::</code></pre></div>'],
    ["::: a\n<hr>\n:::\nb", '<div class="a"><hr></div><p>b</p>'],
    ["> ::: a\n> b\n\nc", '<blockquote><div class="a"><p>b</p></div></blockquote><p>c</p>'],
    [":::\n\n::: two words", "<p>:::</p><p>::: two words</p>"],
    ["[a *b*]{.c lang=fr} [d]{e} [f]", '<span class="c" lang="fr">a <em>b</em></span> [d]{e} [f]'],
    ["[a [b]{.c}](/d)", '<a href="/d">a <span class="c">b</span></a>'],
  ])("%j", gives);
});

describe("from GitHub's dialect", () => {
  test.each([
    ["~~a~~", "<del>a</del>"],
    [
      "a|b\n-|-\n1|2",
      "<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>1</td><td>2</td></tr></tbody></table>",
    ],
    [
      "- [x] a\n- b [ ] c",
      '<ul><li class="task-list-item"><label><input type="checkbox" disabled checked /> a</label></li><li>b [ ] c</li></ul>',
    ],
  ])("%j", gives);

  test("footnotes link both ways, and are numbered through the page", async () => {
    const page = createPage();
    const source = "a[^n] b[^n]\n\n[^n]: The *note*.";
    const both = (await html(source, page)) + (await html(source, page));
    const all = (pattern: RegExp) => [...both.matchAll(pattern)].map((found) => found[1]);
    expect(all(/noteref">(\d)/g)).toEqual(["1", "1", "2", "2"]);
    expect(all(/ id="(.*?)"/g).sort()).toEqual([...new Set(all(/href="#(.*?)"/g))].sort());
    expect(both).toContain("The <em>note</em>.");
  });

  test("a footnote that nothing refers to is a warning", async () => {
    const page = createPage();
    await html("a\n\n[^lost]: b", page);
    expect(page.warnings).toMatchObject([{ message: expect.stringContaining('"lost"'), offset: 3 }]);
  });
});

test("one parse gives the text and the facts", async () => {
  const source =
    '# A *b*\n\nun*believ*able [two\nwords](x.md) ![alt](y.png)\n\n<p><a href="z">日本</a></p>\n\n```c\nint;\n```';
  const { text, facts } = await parse(source);
  expect(text).toBe("A b\nunbelievable two words\n日本\nint;");
  expect(facts).toEqual({
    headings: [{ level: 1, id: "a-b", text: "A b" }],
    links: [
      { url: "x.md", text: "two words" },
      { url: "z", text: "" },
    ],
    images: [{ url: "y.png", alt: "alt" }],
    hashtags: [],
    snippets: [{ language: "c", code: "int;\n" }],
    wordCount: 6,
    outline: ["heading", "image", 3, 1],
  });
});

test("an extension's rule is set up once, and only when a text needs it", async () => {
  let setups = 0;
  const rule = defineCommonmarkRule({
    name: "rules",
    when: /\*\*\*/,
    setup(parser) {
      setups++;
      parser.renderer.rules.hr = (tokens, index, _options, env) => `${tokens[index].info} in ${envOf(env).page.prefix}`;
    },
    async transform([token]) {
      token.info = await Promise.resolve("stars");
    },
  });
  const page = createPage({ syntax: [rule] });
  expect([await html("___", page), setups]).toEqual(["<hr />", 0]);
  expect([await html("***", page), await html("***", page), setups]).toEqual(["stars in /", "stars in /", 1]);
});

describe("nesting", () => {
  const nested = {
    quotations: (depth: number) => `${">".repeat(depth)} deep`,
    lists: (depth: number) => `${"- ".repeat(depth)}deep`,
    divs: (depth: number) => `${"::: a\n".repeat(depth)}deep`,
    emphasis: (depth: number) => `${"*a ".repeat(depth)}deep${" a*".repeat(depth)}`,
    spans: (depth: number) => `${"[".repeat(depth)}deep${"]{.a}".repeat(depth)}`,
  };

  test.each(Object.entries(nested))("%s reach the limit whole, and are an error past it", async (_, make) => {
    expect((await parse(make(100))).text).toContain("deep");
    for (const depth of [101, 5000]) await expect(parse(`a\n\n${make(depth)}`)).rejects.toThrow("limit of 100 levels");
  });
});
