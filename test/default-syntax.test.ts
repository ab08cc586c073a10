import { expect, test } from "vitest";
import { contentOf, faults } from "./ordinary-inputs/site.ts";
import { buildWithDefaults } from "./support/default-site.ts";

const NEW_SYNTAX = ["callouts", "code", "components", "wiki-links"].map((name) => `@kitchensink/ext-${name}`);

test("with no configuration, callouts show in each usual spelling", async () => {
  const spellings = [
    ":::tip[Title]\nText.\n:::",
    "::: warning Title\nText.\n:::",
    '!!! note "Title"\n    Text.',
    "> [!NOTE] Title\n> Text.",
  ];
  const site = await buildWithDefaults({ "a.md": `# A\n\n${spellings.join("\n\n")}\n` });
  const callouts = site
    .text("/a.html")
    .matchAll(/callout-(\w+)" role="note">\s*<p class="callout-title">Title<\/p>\s*<p>Text\.<\/p>/g);
  expect([...callouts].map(([, look]) => look)).toEqual(["tip", "warning", "note", "note"]);
});

test("extensions that are on by default leave alone all text that showed well without them", async () => {
  const blocks = [
    ...["::: note", ":::tip", ":::card", ':::card{title="T"}', "::::tabs", ":::details", "::: code-group"].map(
      (opening) => `${opening}\n\`\`\`js [a]\nb\n\`\`\`\n${/^:+/.exec(opening)}`,
    ),
    '```js title="a.js" {1}\nlet a; // [!code ++]\n```',
    "```mermaid\ngraph TD\n```",
    "> [!UNKNOWN]\n> Text.",
    "See [[1]], [[2]](/a.html), [[ -f a ]] and [[1, 2], [3, 4]].\n\n[1]: /a.html",
  ];
  const files = { "a.md": `# A\n\n${blocks.join("\n\n")}\n` };
  const [site, without] = await Promise.all([
    buildWithDefaults(files, {}, { strict: true }),
    buildWithDefaults(files, { extensions: NEW_SYNTAX.map((name) => [name, false]) }),
  ]);
  expect(faults(site)).toEqual([]);
  expect(contentOf(site.text("/a.html"))).toContain('<div class="card">');
  expect(site.text("/a.html")).toBe(without.text("/a.html"));
  expect(site.diagnostics.map(({ hint }) => hint)).toContainEqual(
    expect.stringContaining('add "@kitchensink/ext-components"'),
  );
});

test("an include reads a file outside the source folder, unless the site is untrusted", async () => {
  const files = { "../outside.txt": "Outside\n", "a.md": "::include[../outside.txt]\n" };
  expect(contentOf((await buildWithDefaults(files)).text("/a.html"))).toContain("Outside");
  expect(faults(await buildWithDefaults(files, {}, { untrusted: true }))).toEqual([
    expect.stringContaining("error a.md:1:1 --untrusted reads no file outside the source folder"),
  ]);
});
