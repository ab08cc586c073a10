import { scanTags } from "@kitchensink/core";
import diagrams from "@kitchensink/ext-diagrams";
import { type BuiltSite, buildSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";

/** A diagram, the words that it shows, and how many connections it has. */
const DRAWN: [language: string, text: string, words: string[], connections: number][] = [
  ["mermaid", "graph TD;A-->B;B-->C", ["A", "B", "C"], 2],
  ["mermaid", "%% note\ngraph\n  日本 ---> 中国;\n  中国[China]", ["China", "日本"], 1],
  [
    "mermaid",
    'flowchart LR\n a["f(x); [y]"] -- yes --> b{B?} & c([C])\n b-.->|no|a',
    ["B?", "C", "f(x); [y]", "no", "yes", "yes"],
    3,
  ],
  ["mermaid", "graph LR\nsubgraph g [Group]\n a-b==>c\nend\nd --- g", ["Group", "a-b", "c", "d"], 2],
  [
    "mermaid",
    "---\ntitle: T\n---\nsequenceDiagram\n participant A as Ada\n A ->>+ B: hi\n B--xA: bye",
    ["Ada", "B", "bye", "hi"],
    2,
  ],
  ["mermaid", "stateDiagram-v2\n [*] --> Idle\n Idle --> Busy: go", ["Busy", "Idle", "go"], 2],
  ["mermaid", "classDiagram\n Animal <|-- Cat", ["Animal", "Cat"], 1],
  ["mermaid", "erDiagram\n A ||--o{ B : has", ["(no attributes)", "(no attributes)", "A", "B", "has"], 1],
  ["dot", "digraph { a -> b [label=to] }", ["a", "b", "to"], 1],
];

const LEFT_AS_CODE: [language: string, text: string, warning: RegExp][] = [
  ["mermaid", 'pie\n "a": 1', /^3 a Mermaid diagram of the kind "pie" cannot be drawn/],
  ["mermaid", "graph TD\n A --> B\n B --> ?", /^5 this line cannot be drawn/],
  ["mermaid", "stateDiagram-v2\n A --> B\n note right of A: lost", /^5 this line cannot be drawn/],
  ["dot", "digraph {\n a -> ;\n}", /^4 Graphviz: syntax error/],
];

const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
const article = (...fences: string[]) => `=base:main-content.cmark\n${fences.join("")}`;

let site: BuiltSite;
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(DRAWN.map(([language, text], index) => [`${index}.cmark`, article(fence(language, text))])),
    ...Object.fromEntries(
      LEFT_AS_CODE.map(([language, text], index) => [`code${index}.cmark`, article(fence(language, text))]),
    ),
    "two.cmark": article(
      fence('mermaid title="A *cap*"', "graph LR\naccTitle: Two steps\nA-->B").repeat(2),
      fence("dot source", "x"),
    ),
  };
  site = await buildSite({ extensions: [diagrams], files });
});

test.each(DRAWN.map((row, index) => [...row, index] as const))(
  "draws %s %j whole",
  (_, __, words, connections, index) => {
    const page = site.text(`/${index}.html`);
    expect([...page.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text).sort()).toEqual(words);
    expect(page.match(/class="(?:edge|message|\w+-relationship)"/g)).toHaveLength(connections);
    expect(page).not.toMatch(/<script|<style| style=|var\(--_|https:/);
  },
);

test.each(LEFT_AS_CODE.map((row, index) => [...row, index] as const))(
  "leaves %s %j as code, with a warning",
  (_, __, warning, index) => {
    const found = site.diagnostics.filter(({ location }) => location?.file === `code${index}.cmark`);
    expect(found.map(({ location, message }) => `${location?.line} ${message}`)).toEqual([
      expect.stringMatching(warning),
    ]);
    expect(site.text(`/code${index}.html`)).toContain("<pre><code");
  },
);

test("gives each diagram of a page its own ids, its caption and its description", () => {
  const page = site.text("/two.html");
  const ids = scanTags(page).flatMap(({ attributes }) =>
    attributes.filter(({ name }) => name === "id").map(({ value }) => value),
  );
  expect(ids).toEqual([...page.matchAll(/url\(#([^)]+)/g)].map(([, id]) => id));
  expect(new Set(ids).size).toBe(2);
  expect(page).toMatch(/aria-label="Two steps".*<figcaption>A <em>cap<\/em><\/figcaption>.*language-dot/s);
});
