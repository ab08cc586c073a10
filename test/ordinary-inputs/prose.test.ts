import { htmlToText } from "@kitchensink/core";
import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { attributes, build, contentOf, faults, feedContents, headingOf, metaOf, withBlog, xmlTexts } from "./site.ts";

const post = (text: string, frontMatter = "") => `---\ntitle: Post\ndate: 2026-03-01\n${frontMatter}\n---\n${text}\n`;
const MATH = { extensions: ["@kitchensink/ext-math"] };

const POSTS = {
  definition: "See [two].\n\nMore.\n\n[two]:\n  https://example.net/two\n",
  teaser: "Teaser. <!--more--> Spoiler.",
  "drawn-teaser": "::video[A kiln]{youtube=aqz-KE-bpKQ}\n\n<!--more-->\n\nSpoiler.",
  "long-teaser":
    "## Start\n\nOne `<!--more-->`.\n\n```\n<!--more-->\n```\n\n- Two\n- three\n\n<!-- more -->\n\nSpoiler.",
  break: "one<br>two",
  thousand: "Kiln firing takes patience. ".repeat(250),
  "japanese-lines": "**注意：**窯は\n熱いので、\n*気をつけて*\nplease.\n\n가마는\n뜨겁다",
  japanese: `${"窯の温度はゆっくりと上げていきます。ね、".repeat(5)}\n\n`.repeat(50),
  thai: `${"เตาเผาร้อน".repeat(22)}\n\n`.repeat(50),
  "no-break": Array(2200).fill("kiln").join("\u00a0"),
  cells: "| a | b |\n| - | - |\n| 1 | `x\\|y` | |\n| 1 | 2 | 3 |\n",
  brackets: String.raw`\(y\) and \[y\]`,
};

const URLS = [
  ["https://example.net/:x:/__init__.py", "https://example.net/:x:/__init__.py"],
  ["(see https://example.net/a_(b)--c...d).", "https://example.net/a_(b)--c...d"],
  ["**https://example.net/?a=1&b=2**,", "https://example.net/?a=1&b=2"],
  ["詳細はhttps://example.net/a。次", "https://example.net/a"],
  ["[https://example.net/a](https://example.net/b) <code>https://example.net/c</code>", "https://example.net/b"],
];

let site: BuiltSite;
const summaryInFeed = (name: string) => {
  const entry = site
    .text("/atom.xml")
    .split(/(?=<entry>)|(?<=<\/entry>)/)
    .find((text) => text.includes(`/${name}.html</id>`));
  return xmlTexts(entry, "summary")[0].trim();
};

beforeAll(async () => {
  const files = {
    ...Object.fromEntries(Object.entries(POSTS).map(([name, text]) => [`${name}.md`, post(text)])),
    ...Object.fromEntries(URLS.map(([text], n) => [`url-${n}.md`, post(text)])),
    "excerpt.md": post("Spoiler.", "excerpt: An *excerpt*."),
    "second-level.md": "## Glazes\n\nWords.\n\n## More\n",
    "manual/outline.md": post("## The $\\alpha^2$ rule\n\n> ## Quoted\n\n## On $\\frac{a+b}{\\sqrt{x_1}}$"),
    "manual/title.md": "# About $e^{i\\pi}$\n",
  };
  const mounts = [{ at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" }];
  site = await build(files, { mounts }, MATH);
});

describe("a summary", () => {
  test("leads from listings and feeds to its own article's heading, and passes the check", () =>
    withBlog({ "a.md": post("First, [setup](#setup).\n\n## Setup", "tags: [kilns]") }, async (blog) => {
      const built = await blog.build();
      for (const page of ["/index.html", "/topics/kilns.html"]) {
        expect(attributes(built.text(page), "href")).toContain("/a.html#setup");
      }
      for (const html of [...xmlTexts(built.text("/atom.xml"), "summary"), ...Object.values(feedContents(built))]) {
        expect(html).toContain('href="https://example.org/a.html#setup"');
      }
      expect(await blog.check()).toEqual({ ok: true, diagnostics: [] });
    }));

  test("has a link whose definition's URL is on the next line", () => {
    expect(summaryInFeed("definition")).toBe('<p>See <a href="https://example.net/two">two</a>.</p>');
  });

  test("is the teaser, or the excerpt", () => {
    expect(summaryInFeed("teaser")).toBe("<p>Teaser.</p>");
    expect(htmlToText(summaryInFeed("long-teaser"))).toBe("One <!--more-->.\nTwo\nthree");
    expect(summaryInFeed("excerpt")).toBe("<p>An <em>excerpt</em>.</p>");
    expect(site.text("/index.html")).not.toContain("Spoiler");
    expect(site.text("/long-teaser.html")).toContain('<h2 id="start">');
  });

  test("as a description has a space for a line break, and is cut at a word near 160 characters", () => {
    expect(metaOf(site.text("/break.html"), "description")).toBe("one two");
    const description = metaOf(site.text("/thousand.html"), "description");
    expect(description.length).toSatisfy((length) => length > 145 && length <= 160);
    expect(description).toMatch(/^Kiln firing.* (?:Kiln|firing|takes|patience)…$/);
  });
});

test.each(URLS.map((row, n) => [...row, n] as const))("in plain Markdown, %s has one link, intact", (text, url, n) => {
  const html = contentOf(site.text(`/url-${n}.html`));
  expect(attributes(html, "href")).toEqual([url]);
  if (!text.startsWith("[")) expect(htmlToText(html)).toBe(text.replaceAll("**", ""));
});

test("Japanese is bold next to its punctuation, and has no gap at a line's end", () => {
  expect(contentOf(site.text("/japanese-lines.html"))).toBe(
    "<p><strong>注意：</strong>窯は熱いので、<em>気をつけて</em>\nplease.</p>\n<p>가마는\n뜨겁다</p>",
  );
});

test.each(["japanese", "thai", "no-break"])("the %s text takes 10 minutes", (name) => {
  expect(site.text(`/${name}.html`)).toContain(">10 min read<");
});

test("an outline has no TeX and no quoted heading, and a title has no TeX", () => {
  const outline = /<nav class="toc".*?<\/nav>/s.exec(site.text("/manual/outline.html"))[0];
  expect(htmlToText(outline).split("\n")).toEqual(["On this page", "The α² rule", "On (a+b)/(√(x₁))"]);
  expect(site.text("/manual/outline.html")).toContain('alttext="\\alpha^2"');
  expect(headingOf(site.text("/manual/title.html"))).toBe("About e^iπ");
});

test("a row with more cells than its table's head is the only warning", () => {
  expect(faults(site)).toEqual([expect.stringMatching(/^warning cells.md:9:1 .*3 cells.*has 2.*dropped/)]);
});

test("a title that comes from a second-level heading shows once", () => {
  const page = site.text("/second-level.html");
  expect(headingOf(page)).toBe("Glazes");
  expect(htmlToText(contentOf(page))).toBe("Words.\nMore");
  expect(attributes(page, "id")).toContain("glazes");
});

describe("brackets around a formula", () => {
  const text = String.raw`\(a_1\) and \[b\], \\(c\_1\\) and \\[d\\], but \[1\] and \[sic\].

\[
e
- f
\]`;

  test.each([
    ["a site that asks", {}, { mathBrackets: true }],
    ["a site moved from Jekyll", { "_config.yml": "title: Moved\n" }, {}],
  ])("are read in %s, with one backslash or two", async (_, files, config) => {
    const page = (await build({ ...files, "a.md": post(text) }, config, MATH)).text("/a.html");
    expect(attributes(page, "alttext")).toEqual(["a_1", "b", "c_1", "d", "e\n- f"]);
    expect(attributes(page, "display", "math")).toEqual(["block", "block", "block"]);
    expect(contentOf(page)).toContain("but [1] and [sic].");
  });

  test("are escapes, as in CommonMark, in any other site", () => {
    expect(contentOf(site.text("/brackets.html"))).toBe("<p>(y) and [y]</p>");
  });
});
