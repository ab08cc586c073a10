import { beforeAll, expect, test } from "vitest";
import { buildWithDefaults } from "./support/default-site.ts";

const article = (buildInfo: object) => `=base:build-info.json
${JSON.stringify(buildInfo)}
=base:preamble.json
{"title": "A"}
=base:main-content.cmark
> [!WARNING]
> Hot.

> [!hint]
> Wait.

:::details
More.
:::

::video[A film]{youtube=abcdefghijk}

As [@knuth] says.
=ext:bibliography.bib
@book{knuth, author = {Knuth, Donald}, title = {Literate Programming}, year = {1992}}
=ext:glossary.json
{"glossary": [{"term": "a", "definition": "b"}]}
`;

let site: Awaited<ReturnType<typeof buildWithDefaults>>;
beforeAll(async () => {
  const names = ["callouts", "components", "citations", "wiki-links/backlinks"];
  const links = "# Links\n\n[A](a.cmark) and [one in German](german.cmark).";
  site = await buildWithDefaults(
    {
      "a.cmark": article({}),
      "german.cmark": article({ lang: "de" }),
      "links.md": links,
      "fr/a.cmark": article({}),
      "fr/links.md": "[A](a.cmark)",
    },
    {
      extensions: names.map((name) => `@kitchensink/ext-${name}`),
      license: "MIT",
      languages: { en: {}, fr: { words: { details: "Plus" } } },
    },
  );
});

test.each([
  ["/a.html", ["Warning", "Hint", "Details", "Play on YouTube", "References", "License:", "Linked from"]],
  ["/fr/a.html", ["Avertissement", "Astuce", "Plus", "Lire sur YouTube", "Références", "Licence", "Pages qui"]],
  ["/german.html", ["Warnung", "Tipp", "Auf YouTube abspielen", "Literatur", "Lizenz:", "Verlinkt von"]],
  ["/fr/glossary.html", ["Glossaire", "Dans"]],
])("the words that extensions draw on %s are in its language", (url, words) => {
  expect(site.diagnostics).toEqual([]);
  expect(words.filter((word) => !site.text(url).includes(`>${word}`))).toEqual([]);
});
