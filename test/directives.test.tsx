import { Content, defineExtension, defineSectionType, referenceHref, url } from "@kitchensink/core";
import * as v from "valibot";
import { beforeAll, describe, expect, test } from "vitest";
import { attributes, contentOf, faults } from "./ordinary-inputs/site.ts";
import { buildWithDefaults } from "./support/default-site.ts";

const recipe = defineSectionType({
  key: "recipe",
  schema: v.object({ serves: v.pipe(v.number(), v.minValue(1)) }),
  render: ({ serves }) => <aside>Serves {serves}</aside>,
});
const echo = defineSectionType({
  key: "echo",
  schema: v.looseObject({ text: v.optional(v.string()), id: v.optional(v.union([v.number(), v.string()])) }),
  render: (data) => <samp>{JSON.stringify(data).replaceAll('"', "'")}</samp>,
});
const box = defineSectionType({
  key: "box",
  schema: v.object({}),
  render: (_, { label, content, children }) => (
    <div title={children?.map(({ key }) => key).join()}>
      {label && (
        <h2>
          <Content of={label.html} />
        </h2>
      )}
      <Content of={content?.html} />
    </div>
  ),
});
const shout = defineSectionType({
  key: "shout",
  body: "cmark",
  render: ({ html }) => (
    <b>
      <Content of={html} />
    </b>
  ),
});
const verbatim = defineSectionType({ key: "verbatim", body: "text", render: (text) => <pre>{text}</pre> });
const links = defineSectionType({
  key: "links",
  schema: v.object({}),
  render: () => [<a href="/a.html">a</a>, <a href={url("/a.html")}>b</a>],
});
const recipes = defineSectionType({
  key: "recipes",
  schema: v.object({}),
  fill: (_, { site, label }) => [
    <h2>Recipes</h2>,
    <Content of={label} />,
    ...site.articles.flatMap(({ title, ext }) => ext.recipe.map(({ serves }) => <i>{`${title}:${serves}`}</i>)),
    ...["a.md", "/a.md", referenceHref({ page: "A" }), url("/a.html")].map((href) => <a href={href}>filled</a>),
  ],
});
const extensions = [
  defineExtension({ name: "test", apiVersion: 1, sectionTypes: [recipe, echo, box, shout, verbatim, links, recipes] }),
];

const site = (files: Record<string, string>, config = {}, flags = {}) =>
  buildWithDefaults(files, { extensions, ...config }, flags);

const DRAWN: Record<string, [source: string, html: string]> = {
  "a block": ["::recipe{serves=4}", "<aside>Serves 4</aside>"],
  "a block that interrupts a paragraph": ["One\n::shout[two]\nthree", "<p>One</p><b>two</b><p>three</p>"],
  "an inline one, with prose in its label": ["Go :shout[*now* `]`].", "<p>Go <b><em>now</em> <code>]</code></b>.</p>"],
  "an inline one in a link": ["[a :shout[b]](/x)", '<p><a href="/x">a <b>b</b></a></p>'],
  "containers inside one another": [
    ":::box\n:::box\n::recipe{serves=1}\n:::\ntext\n:::",
    '<div title="box"><div title="recipe"><aside>Serves 1</aside></div><p>text</p></div>',
  ],
  "a container in a tight list": ["- :::shout\n  a\n\n  b\n  :::", "<ul><li><b><p>a</p><p>b</p></b></li></ul>"],
  "a container whose closing line a formatter has indented": [
    ":::shout\n- a\n  - b\n    :::\n\nc",
    "<b><ul><li>a<ul><li>b</li></ul></li></ul></b><p>c</p>",
  ],
  "a container with the page's link definitions": [":::shout\n[a]\n:::\n\n[a]: /x", '<b><p><a href="/x">a</a></p></b>'],
  "a container of text": ["::::verbatim\n*a*\n:::\n::::", "<pre>*a*\n:::</pre>"],
  "a fence of YAML": ["```ext:recipe.yaml\nserves: 4\n```", "<aside>Serves 4</aside>"],
  "a fence of Dhall": [
    '```ext:recipe.dhall\n{ format = "json", contents = { serves = 2 + 2 } }\n```',
    "<aside>Serves 4</aside>",
  ],
  "numbers, booleans, lists and shorthands": [
    '::echo{n=-1.5 on off=false q="4" list=["a", 1] .x .y}',
    "<samp>{'n':-1.5,'on':true,'off':false,'q':'4','list':['a',1],'class':'x y'}</samp>",
  ],
  "a number where the schema wants text": ["::echo{text=4 id=1.10}", "<samp>{'text':'4','id':'1.10'}</samp>"],
  "nothing, for text that only looks like one": [
    "a:shout[b] std::vector :tada: `:shout[c]` \\:shout[d] :other[e]\n\n::other\n\n    ::recipe",
    '<p>a:shout[b] std::vector <span class="emoji" data-emoji="tada">🎉</span> <code>:shout[c]</code> :shout[d] :other[e]</p><p>::other</p><pre><code>::recipe</code></pre>',
  ],
  "a div, after a space or for a type that is on by default": [
    "::: recipe\na\n:::\n:::table\nb\n:::",
    '<div class="recipe"><p>a</p></div><div class="table"><p>b</p></div>',
  ],
  "a component, with its attributes, its prose and the site's data": [
    ':::greet[*Hi*]{name="<A>"}\nText.\n:::',
    "<q><em>Hi</em> &lt;A&gt;, Ada: <p>Text.</p></q>",
  ],
};

describe("in plain Markdown", () => {
  let built: Awaited<ReturnType<typeof site>>;
  beforeAll(async () => {
    built = await site({
      ...Object.fromEntries(Object.values(DRAWN).map(([source], index) => [`${index}.md`, `# T\n\n${source}\n`])),
      "_components/greet.mustache": "<q>{{{label}}} {{name}}, {{data.people.chief.name}}: {{{content}}}</q>\n",
      "data/people/chief.yaml": "name: Ada\n",
      "table.md": "```base:dataset.csv rows\na,b\n1,2\n```\n\n::table[rows]{caption=Rows}\n",
    });
  });

  test("reports nothing", () => expect(faults(built)).toEqual([]));

  test.each(Object.keys(DRAWN).map((name, index) => [name, index] as const))("draws %s", (name, index) => {
    expect(contentOf(built.text(`/${index}.html`)).replace(/(?<=>)\n|\n(?=<)/g, "")).toBe(DRAWN[name][1]);
  });

  test("names a section by a fence's header, or by a label", () => {
    expect(built.text("/table.html")).toMatch(/<caption>Rows<\/caption>.*<td class="number">2/s);
  });
});

test("a fault is reported once, at its own line and column", async () => {
  const built = await site({
    "a.md": [
      "---\ntitle: A\n---",
      "First :recipe{serves=x}.\n",
      "> - ::recipe{serves=0 servs=1}\n",
      "- ```ext:recipe.yaml\n  # how many\n  serves: many\n  ```\n",
      ":::recipe[Soup]{serves=1 colour=red}\nLost.\n:::",
      "::recipe{serves=1\n",
      ":::box",
    ].join("\n"),
  });
  expect(
    faults(built)
      .map((fault) => fault.replace(/: Invalid.*| \(.*/, ""))
      .sort(),
  ).toEqual([
    'error a.md:10:11 "serves"',
    'error a.md:4:15 "serves"',
    'error a.md:6:14 "serves"',
    'warning a.md:13:1 a "recipe" directive does not show its inner prose',
    'warning a.md:13:1 a "recipe" directive does not show its label',
    'warning a.md:13:26 unknown key "colour"',
    'warning a.md:16:1 this "recipe" directive cannot be read, so it stays as text',
    'warning a.md:18:1 this "box" directive is never closed',
  ]);
});

test("marks the inline directive that cannot be read, and suggests the choice that was meant", async () => {
  const { diagnostics } = await site({ "a.md": ':badge[a]{tone=purpel} and :badge[b]{tone="green}' });
  expect(diagnostics.map(({ location, hint }) => `${location?.column} ${hint}`).sort()).toEqual([
    '11 did you mean "purple"?',
    expect.stringMatching(/^28 write it as/),
  ]);
});

test("check alone reports a directive that is close to a known name", async () => {
  const files = {
    "a.md": "# A\n\n::recipie{serves=1}\n\nSee :gret[x], :zebra[y].\n",
    "_components/greet.mustache": "",
  };
  expect(faults(await site(files))).toEqual([]);
  expect(faults(await site(files, {}, { strict: true }), "a.md")).toEqual([
    'warning a.md:3:1 no directive is named "recipie", so this stays as text (did you mean "recipe"?)',
    'warning a.md:5:5 no directive is named "gret", so this stays as text (did you mean "greet"?)',
  ]);
});

describe("a site under a base path", () => {
  let built: Awaited<ReturnType<typeof site>>;
  beforeAll(async () => {
    const files = {
      "a.md":
        "---\ntitle: A\n---\nOne :recipe{serves=1}.\n\n=ext:recipe.yaml\nserves: 2\n\n=base:main-content.cmark\nTwo.\n",
      "list.md": "# L\n\n## Recipes\n\n:::box[Drawn]\n### Inner\n::recipes[[see](a.md)]\n:::\n\n## Last\n",
      "links.md": "# L\n\n:::box\n::links\n[c](/blog/c)\n:::\n\n=ext:links.json\n{}\n",
    };
    built = await site(files, { publishURL: "https://example.org/blog/", layout: "@kitchensink/layout-docs" });
  });

  test("has front matter, prose and section headers in one file", () => {
    expect(faults(built)).toEqual([]);
    expect(built.text("/a.html")).toMatch(/<h1.*>A<.*One.*Serves 1.*Serves 2.*Two\./s);
  });

  test("fills a hole from the data of every section and directive, each once", () => {
    expect(built.text("/list.html")).toContain('<a href="/blog/a.html">see</a><i>A:1</i><i>A:2</i>');
  });

  test("resolves the sources and pages that a hole links to", () => {
    expect(built.text("/list.html").match(/(?<=href=")[^"]*(?=">filled<)/g)).toEqual(Array(4).fill("/blog/a.html"));
  });

  test("lists the headings of sections and holes in the outline, in order, each with its own id", () => {
    const outline = /<nav class="[^"]*toc.*?<\/nav>/s.exec(built.text("/list.html"))?.[0] ?? "";
    expect(attributes(outline, "href")).toEqual(["#recipes", "#drawn", "#inner", "#recipes-1", "#last"]);
  });

  test("gives each link that a section draws the base path once", () => {
    const drawn = built.text("/links.html").match(/(?<=href=")[^"]*(?=">[abc]<)/g);
    expect(drawn).toEqual(["/blog/a.html", "/blog/a.html", "/blog/blog/c", "/blog/a.html", "/blog/a.html"]);
  });
});
