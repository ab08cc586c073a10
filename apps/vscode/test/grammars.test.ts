import { describe, expect, test } from "vitest";
import { colour } from "./colours.ts";

const ARTICLE = `=base:preamble.json
{"title": "never closed
=base:topic.json {"topics": ["maps"]}
=base:build-info.yaml
layout: article
=base:main-content.cmark
# Heading
Some **bold**, a :badge[new]{variant=tip} and \`:code[x]\`, std::vector[0] and \\:off[x].
<!-- left open
=base:main-content.cmark
::recipe{serves=4 title="A {soup}"}

:::tab[npm]
Inner _words_
:::

- item :kbd[Esc]

\`\`\`\`
=base:shown.json
\`\`\`
::fenced
\`\`\`\`

\`\`\`ext:recipe.yaml soup
portions: 4
\`\`\`

\`\`\`json
{"sample": 1}
\`\`\`
After **fences**
=base:dataset.csv sales
jan,41
=base:main-css.css
p { color: red }
=ext:table.dhall
let rows = 1 in { a = :x[y] }
=base:main-content.mustache
Total: **{{sum}}**
=ext:thing.unknown
# plain
=base:taken-off.cmark
Scraps`;

describe.each(["text.cmark", "text.html.markdown"])("in %s", async (scope) => {
  const scopesAt = await colour(scope, ARTICLE);

  test.each([
    ["preamble", "entity.name.section"],
    ['title"', "support.type.property-name.json"],
    ["topic.", "entity.name.section"],
    ["maps", "string.quoted.double.json"],
    ["layout", "entity.name.tag.yaml"],
    ["Heading", "heading.1.markdown"],
    ["bold", "markup.bold"],
    ["badge", "entity.name.tag.directive"],
    ["new]", "string.other.label"],
    ["variant", "entity.other.attribute-name"],
    ["recipe{", "entity.name.tag.directive"],
    ["{soup}", "string.quoted.cmark"],
    ["tab[", "entity.name.tag.directive"],
    ["words", "markup.italic"],
    ["kbd", "entity.name.tag.directive"],
    ["shown", "markup.fenced_code"],
    ["ext:recipe", "entity.name.tag.directive"],
    ["portions", "entity.name.tag.yaml"],
    ["sample", "support.type.property-name.json"],
    ["fences", "markup.bold"],
    ["sales", "variable.other.name"],
    ["41", "constant.numeric.csv"],
    ["color", "support.type.property-name.css"],
    ["let rows", "keyword.control.dhall"],
    ["{{sum", "variable.other.mustache"],
    ["# plain", "meta.embedded.block.text"],
    ["Scraps", "comment.block"],
  ])("%s is %s", (piece, expected) => {
    expect(scopesAt(piece)).toContain(expected);
  });

  test.each(["code[x]", "vector", "off[x]", "fenced", "x[y]", "shown"])("%s is no directive and no header", (piece) => {
    expect(scopesAt(piece)).not.toMatch(/directive|entity\.name\.section/);
  });
});

test("plain Markdown keeps its colours, and gains those of directives", async () => {
  const scopesAt = await colour(
    "text.html.markdown",
    "---\ntitle: A\n---\n> ::note\n\n- a\n\n  ```ext:recipe.json\n  [true]\n  ```\n\n**End**",
  );
  expect(["title", "note", "true", "End"].map(scopesAt)).toEqual(
    ["tag.yaml", "tag.directive", "constant.language.json", "markup.bold"].map((name) => expect.stringContaining(name)),
  );
});

describe("in Dhall", async () => {
  const text = [
    "{- outer {- inner -} still -}",
    "let if-not = ./lib/a.dhall ? https://example.test/b // other",
    'let t = "a ${ { n = Natural/show 12 }.n } tail" -- why',
    "let m = ''",
    "  ''${escaped} ''' more",
    "  '' in \\(x : Text) -> 2026-03-01",
  ];
  const scopesAt = await colour("source.dhall", text.join("\n"));

  test.each([
    ["still", "comment.block"],
    ["if-not", "variable.other.constant"],
    ["./lib", "string.unquoted.import"],
    ["example", "string.unquoted.import"],
    ["// other", "keyword.operator"],
    ["Natural/show", "support.function"],
    ["12", "constant.numeric"],
    ["tail", "string.quoted.double"],
    ["why", "comment.line"],
    ["escaped", "string.quoted.other"],
    ["more", "string.quoted.other"],
    ["Text", "support.type"],
    ["03-01", "constant.numeric"],
  ])("%s is %s", (piece, expected) => {
    expect(scopesAt(piece).split(" ").at(-1)).toContain(expected);
  });
});
