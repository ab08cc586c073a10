import { existsSync, renameSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { extension, scratchFolder, write } from "../../packages/engine/test/site.ts";
import { type Editor, startEditor } from "./editor.ts";
import { MAIN, SITE } from "./site.ts";

let editor: Editor;

beforeAll(async () => {
  editor = await startEditor(SITE);
});

afterAll(async () => {
  expect(editor.printed()).toContain("a plugin may print");
  expect(await editor.quit()).toBe(0);
});

/** Neither is on the disk. */
const fileFor = (text: string) => (text.startsWith("=") ? "new.cmark" : "new-plain.md");

async function faultsOf(text: string, file = fileFor(text)) {
  await editor.type(file, text);
  return (await editor.diagnostics(file)).map(
    ({ range, message }) => `${editor.show(file, range)} ${message.split("\n")[0]}`,
  );
}

describe("diagnostics", () => {
  test.each([
    ['=ext:recipe.json\n{ "serves": "four" }\n', 'new.cmark:2:"four" "serves": not a number'],
    [`${MAIN}Hot 🌶\r\n\r\n🌶 ::x :recipe{serves=no}\r\n`, 'new.cmark:4:serves=no "serves": not a number'],
    [`${MAIN}[a](gone.md)\n`, 'new.cmark:2:gone.md the link "gone.md" leads to nothing that the site publishes'],
    [`${MAIN}[a](soup.md#metod)\n`, /^new.cmark:2:#metod the link "\/soup.html#metod" names an anchor/],
    [`${MAIN}![](pics/pot.svg)\n`, /^new.cmark:2:.*pot.svg the image .* has no alt text/],
    [`${MAIN}[a](secret.md)\n`, 'new.cmark:2:secret.md the link "secret.md" leads to a draft, which is not published'],
    ["=base:preamble.dhall\n{ format = 1 + True }\n", /^new.cmark:2:True /],
    ["---\ndraft: perhaps\n---\n", 'new-plain.md:2:perhaps "draft" is neither true nor false'],
  ])("are those of check, on unsaved text: %j", async (text, fault) => {
    expect(await faultsOf(text)).toEqual([typeof fault === "string" ? fault : expect.stringMatching(fault)]);
    expect(await faultsOf(text.startsWith("=") ? `${MAIN}Mended.\n` : "Mended.\n")).toEqual([]);
  });

  test("of one file follow the unsaved text of another, and the disk once that is closed", async () => {
    await editor.type("notes/menu.cmark");
    await editor.type("soup.md", "# No headings left\n");
    await editor.diagnostics("notes/menu.cmark", (found) => found.length === 1);
    await editor.close("soup.md");
    expect(await editor.diagnostics("notes/menu.cmark", (found) => found.length === 0)).toEqual([]);
  });

  test("follow a watched file, and a change of the configuration", async () => {
    const saved = (files) => {
      write(editor.root, files);
      const changes = Object.keys(files).map((file) => ({ uri: editor.uriOf(file), type: 2 }));
      return editor.notify("workspace/didChangeWatchedFiles", { changes });
    };
    await saved({ "closed.cmark": "=ext:nothing.json\n{}\n" });
    expect((await editor.diagnostics("closed.cmark"))[0].message).toContain('unknown section "ext:nothing"');
    await saved({ "closed.cmark": null });
    await editor.diagnostics("closed.cmark", (found) => found.length === 0);

    await saved({ "kitchen-sink.json": '{ "lang": 1 }' });
    expect((await editor.diagnostics("kitchen-sink.json", (found) => found.length > 0))[0].message).toContain('"lang"');
    await saved({ "kitchen-sink.json": SITE["kitchen-sink.json"] });
    await editor.diagnostics("kitchen-sink.json", (found) => found.length === 0);
  });

  test("come from the last plan after an edit of prose, and again where the next plan adds to them", async () => {
    const other = await startEditor({
      "kitchen-sink.json": '{ "extensions": ["./no-links.js"] }',
      "no-links.js": extension(`check: ({ articles }) => articles
        .filter(({ facts }) => facts.linkUrls.length > 0)
        .map(({ source }) => ({ severity: "warning", message: "a link", location: { file: source, line: 1 } }))`),
      "a.md": "# A\n\nFirst.\n\nSecond.\n",
    });
    await other.type("a.md");
    await other.diagnostics("a.md");
    other.history.length = 0;
    await other.type("a.md", "# A\n\nFirst.\n\nSecond, [gone](/gone.html).\n");
    await other.diagnostics("a.md", (found) => found.length === 2);
    await other.quit();
    const broken = expect.stringContaining("leads to nothing");
    expect(other.history.map(({ diagnostics }) => diagnostics.map(({ message }) => message))).toEqual([
      [broken],
      [broken, "a link"],
    ]);
  });

  test("run no generator", async () => {
    const command = {
      cmd: process.execPath,
      args: ["-e", "require('fs').writeFileSync('ran.txt', '')"],
      target: "out.html",
    };
    expect(await faultsOf(`=generator:cmd.json\n${JSON.stringify(command)}\n`)).toEqual([]);
    expect(existsSync(join(editor.root, "ran.txt"))).toBe(false);
  });
});

describe("completion", () => {
  const offered = async (text: string) => (await editor.ask("completion", fileFor(text), text)).items;

  test.each([
    ["=‸", "=ext:recipe.json", "=ext:recipe.json"],
    [`${MAIN}Text.\n=ext:recipe.‸\n`, "=ext:recipe.dhall", `${MAIN}Text.\n=ext:recipe.dhall\n`],
    [
      "=base:dataset.csv prices\na\n=ext:table.json ‸\n",
      "prices",
      "=base:dataset.csv prices\na\n=ext:table.json prices\n",
    ],
    ["=ext:recipe.json\n{ ‸ }", "serves", '=ext:recipe.json\n{ "serves":  }'],
    ['=ext:recipe.json\n{ "serves": 1\n  "he‸\n}', "heat", '=ext:recipe.json\n{ "serves": 1\n  "heat": \n}'],
    ['=ext:recipe.json\n{ "ve‸": true }', "vegan", '=ext:recipe.json\n{ "vegan": true }'],
    ['=ext:recipe.json\n{ "heat": "‸" }', "very hot", '=ext:recipe.json\n{ "heat": "very hot" }'],
    [
      '=ext:recipe.json\n{ "steps": [{}, { "how": ‸ }] }',
      "fry",
      '=ext:recipe.json\n{ "steps": [{}, { "how": "fry" }] }',
    ],
    ["=ext:recipe.yaml\nserves: 2\nv‸\n", "vegan", "=ext:recipe.yaml\nserves: 2\nvegan: \n"],
    ["=ext:recipe.yaml\nvegan:‸\n", "true", "=ext:recipe.yaml\nvegan: true\n"],
    ["=ext:recipe.yaml\nsteps:\n- how: fry\n  ‸\n", "minutes", "=ext:recipe.yaml\nsteps:\n- how: fry\n  minutes: \n"],
    ["=ext:recipe.yaml\nsteps:\n  - { how: b‸ }\n", "boil", "=ext:recipe.yaml\nsteps:\n  - { how: boil }\n"],
    [
      '=base:build-info.json\n{ "publicationStatus": ‸',
      "Draft",
      '=base:build-info.json\n{ "publicationStatus": "Draft"',
    ],
    ['=base:topic.json\n{ "topics": ["Win‸"] }', "Winter food", '=base:topic.json\n{ "topics": ["Winter food"] }'],
    ["---\nti‸\n---\n", "title", "---\ntitle: \n---\n"],
    ["---\ntitle: A\ndra‸", "draft", "---\ntitle: A\ndraft: "],
    ["---\ntags: [a, ‸]\n---\n", "Cooking", "---\ntags: [a, Cooking]\n---\n"],
    ["---\ntags:\n  - Co‸\n---\n", "Cooking", "---\ntags:\n  - Cooking\n---\n"],
    ['+++\n[taxonomies]\ntags = ["‸"]\n+++\n', "Cooking", '+++\n[taxonomies]\ntags = ["Cooking"]\n+++\n'],
    ["+++\nsl‸\n+++\n", "slug", "+++\nslug = \n+++\n"],
    ["::‸", "recipe", "::recipe"],
    ["Meet :pe‸ now", "person", "Meet :person now"],
    ["::recipe{serves=2 ‸}", "heat", "::recipe{serves=2 heat=}"],
    [":::recipe[A]{heat=‸ serves=2}", "very hot", ':::recipe[A]{heat="very hot" serves=2}'],
    ["```ext:r‸\n```\n", "ext:recipe.json", "```ext:recipe.json\n```\n"],
    [
      "- item\n\n  ```ext:recipe.yaml\n  heat: ‸\n  ```\n",
      "mild",
      "- item\n\n  ```ext:recipe.yaml\n  heat: mild\n  ```\n",
    ],
    [
      "```ext:dataset.csv prices\na\n```\n\n::table[‸]",
      "prices",
      "```ext:dataset.csv prices\na\n```\n\n::table[prices]",
    ],
    ["[[so‸]]", "soup", "[[soup]]"],
    ["[a](leek‸)", "soup.md", "[a](soup.md)"],
    ["![a](p‸", "pics/pot.svg", "![a](pics/pot.svg"],
    ["[a](/topics/c‸)", "/topics/Cooking.html", "[a](/topics/Cooking.html)"],
    ["[a](soup.md#‸)", "method-1", "[a](soup.md#method-1)"],
    ["## Just typed\n\n[a](#‸)", "just-typed", "## Just typed\n\n[a](#just-typed)"],
    ["=base:main-content.html\n<a href='so‸'>", "soup.md", "=base:main-content.html\n<a href='soup.md'>"],
    [
      "=base:dataset.json prices\n[1]\n=base:main-content.dhall\nkitchensink.datasets.‸",
      "prices",
      "=base:dataset.json prices\n[1]\n=base:main-content.dhall\nkitchensink.datasets.prices",
    ],
    [
      "Text.\n\n```ext:recipe.dhall\n(./price.dhall).eu‸\n```\n",
      "euros",
      "Text.\n\n```ext:recipe.dhall\n(./price.dhall).euros\n```\n",
    ],
  ])("in %j offers %s", async (text, label, result) => {
    const items = await offered(text);
    const labels = items.map((item) => item.label.replaceAll('"', ""));
    expect(labels).toContain(label);
    expect(editor.applied(fileFor(text), [items[labels.indexOf(label)].textEdit])).toBe(result);
  });

  test("gives a label that matches what is typed, and a filter text only where none can", async () => {
    expect(await offered('=ext:recipe.json\n{ "heat": "mi‸" }')).toContainEqual({
      label: '"mild"',
      kind: 12,
      sortText: "00000",
      textEdit: expect.anything(),
    });
    expect(await offered("[a](leek‸)")).toMatchObject([{ label: "soup.md", filterText: "soup.md Leek soup" }]);
  });

  test("puts required fields first, and leaves out those that are there", async () => {
    const labels = async (text: string) => (await offered(text)).map(({ label }) => label);
    expect(await labels('=ext:recipe.json\n{ ‸ "vegan": true }')).toEqual(["serves", "heat", "steps"]);
    expect(await labels("=ext:recipe.yaml\nheat: mild\n‸\nsteps: []\n")).toEqual(["serves", "vegan"]);
  });

  test.each([
    "`[a](‸`",
    "```js\n::‸\n```",
    "Note:‸",
    "std::‸",
    "Title\n==‸",
    "=ext:recipe.yaml\nserves: ‸",
    "=base:main-css.css\na { ‸ }",
  ])("offers nothing in %j", async (text) => expect(await offered(text)).toEqual([]));
});

test.each([
  ['=ext:recipe.json\n{ "ser‸ves": 1 }', "**serves**: `number`, required\n\nHow many people it feeds"],
  ["=ext:recipe.yaml\nhe‸at: mild", '**heat**: `"mild" | "very hot"`\n\nHow spicy it is'],
  ["::recipe{serves=1 veg‸an}", "**vegan**: `boolean`, default `false`"],
  ["=ext:rec‸ipe.json\n{}", "**ext:recipe**, from ./recipe.js\n\nA dish\n\n- **heat**"],
  ["::rec‸ipe{serves=1}", "A dish"],
  ['=base:preamble.json\n{ "ti‸tle": "A" }', "The article's title"],
  ["---\ndr‸aft: true\n---\n", "published only with --drafts"],
  ["[a](so‸up.md)", "**Leek soup**\n\nWarm.\n\n`/soup.html`"],
  ["=base:main-content.dhall\nkitchensink.sect‸ionNum", "Integer"],
])("hover in %j explains it", async (text, explanation) => {
  expect((await editor.ask("hover", fileFor(text), text)).contents.value).toContain(explanation);
});

test.each([
  ["JSON", `=ext:recipe.json\n${"[".repeat(30_000)}‸`],
  ["prose", `${">".repeat(1000)} ‸`],
])("%s that is nested too deep gets its error, and no offers", async (_name, text) => {
  expect((await editor.ask("completion", fileFor(text), text)).items).toEqual([]);
  expect((await editor.diagnostics(fileFor(text)))[0].message).toContain("deeper than the limit");
});

test("the outline has sections, with their headings nested", async () => {
  const text =
    "---\ntitle: A\n---\n## One *two*\n### Deep {#x}\n```\n# code\n```\n## Next\n=base:dataset.csv prices\na\n=base:summary.cmark\n# Sum\n";
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? [name, names(children)] : name));
  const symbols = await editor.ask("documentSymbol", "new-plain.md", text);
  expect(names(symbols)).toEqual([
    "Front matter",
    ["One two", ["Deep"]],
    "Next",
    "dataset prices",
    ["summary", ["Sum"]],
  ]);
  expect(symbols[1].range).toEqual({ start: { line: 3, character: 0 }, end: { line: 7, character: 3 } });
});

describe("going to", () => {
  const shown = ({ uri, range }) => editor.show(editor.nameOf(uri), range);
  const DATA = "=base:dataset.json prices\n[{}]\n=ext:table.json prices\n";

  test.each([
    ["[a](so‸up.md)", "soup.md:1:"],
    ["[a](/soup.html#met‸hod-1)", "soup.md:11:Method"],
    ["[a][b]\n\n[b]: <pics/p‸ot.svg>", "pics/pot.svg:1:"],
    ["---\ncover: pics/p‸ot.svg\n---\n", "pics/pot.svg:1:"],
    ["[[Leek so‸up#Method|label]]", "soup.md:9:Method"],
    ['::include{file="pri‸ce.dhall"}', "price.dhall:1:"],
    ["::include[@/LIC‸ENSE]", "LICENSE:1:"],
    ['::figure{src="pics/p‸ot.svg" alt=Pot}', "pics/pot.svg:1:"],
    ["::per‸son", "_components/person.mustache:1:"],
    ["=base:main-content.mustache\n{{> foo‸ter}}", "footer.mustache:1:"],
    [`${DATA}=base:main-content.mustache\n{{#pri‸ces}}{{/prices}}`, "new.cmark:1:prices"],
    [`${DATA}${MAIN}::table[pri‸ces]`, "new.cmark:1:prices"],
    ["=base:main-content.dhall\nlet word = 1\nin wo‸rd", "new.cmark:2:word"],
    ["=base:main-content.dhall\n./pri‸ce.dhall", "price.dhall:1:"],
    ["=base:main-content.dhall\n(./price.dhall).eu‸ros", "price.dhall:3:euros"],
  ])("a definition from %j", async (text, place) => {
    expect(shown(await editor.ask("definition", fileFor(text), text))).toBe(place);
  });

  const references = async (file: string, text: string) =>
    (await editor.ask("references", file, text, { context: { includeDeclaration: false } })).map(shown);

  test("the references of a dataset, an include, an article and a heading", async () => {
    await editor.type("new-plain.md", "Nothing.");
    expect(
      await references("new.cmark", `${DATA.replace("pri", "pri‸")}=base:summary.dhall\nkitchensink.tables.prices`),
    ).toEqual(["new.cmark:3:prices", "new.cmark:5:prices"]);
    expect(await references("new.cmark", "=base:main-content.mustache\nThe footer: {{> foo‸ter}}")).toEqual([
      "new.cmark:2:footer",
      "shop.cmark:2:footer",
    ]);
    expect(await references("soup.md", SITE["soup.md"].replace("Warm", "Wa‸rm"))).toEqual([
      "notes/menu.cmark:4:../soup.md#method-1",
      "notes/menu.cmark:4:/soup.html",
      "notes/menu.cmark:4:soup",
      "notes/menu.cmark:4:/soup",
      "notes/menu.cmark:8:https://example.org/soup.html",
    ]);
    expect(await references("soup.md", SITE["soup.md"].replace("Method\n\n!", "Me‸thod\n\n!"))).toEqual([
      "notes/menu.cmark:4:../soup.md#method-1",
    ]);
  });
});

test("formatting lays out the Dhall sections alone", async () => {
  const edits = await editor.ask(
    "formatting",
    "new.cmark",
    '=ext:recipe.json\n{"serves":1}\n=ext:recipe.dhall\n{a=1,b=2}\n\n=base:summary.dhall\n{a=\n',
    { options: {} },
  );
  expect(editor.applied("new.cmark", edits)).toBe(
    '=ext:recipe.json\n{"serves":1}\n=ext:recipe.dhall\n{ a = 1, b = 2 }\n\n=base:summary.dhall\n{a=\n',
  );
});

test.each([
  ["=base:main-contnet.cmark\n", MAIN],
  ["=ext:preamble.json\n", "=base:preamble.json\n"],
  ["=base:main-content.md\n", MAIN],
  [`${MAIN} =base:summary.cmark\n`, `${MAIN}=base:summary.cmark\n`],
  ['=base:preamble.json\n{ "titel": "titel" }', '=base:preamble.json\n{ "title": "titel" }'],
  ["=base:preamble.yaml\ntitle: autor\nautor: B", "=base:preamble.yaml\ntitle: autor\nauthor: B"],
  ['=base:build-info.json\n{ "publicationStatus": "Drat" }', '=base:build-info.json\n{ "publicationStatus": "Draft" }'],
  ['=base:build-info.json\n{ "layout": "galery" }', '=base:build-info.json\n{ "layout": "gallery" }'],
  ['=ext:license.json\n{ "spdx": "MIT OR Apahce-2.0" }', '=ext:license.json\n{ "spdx": "MIT OR Apache-2.0" }'],
  ["=base:dataset.csv prices\na\n=ext:table.json prises\n", "=base:dataset.csv prices\na\n=ext:table.json prices\n"],
  ["=base:main-content.dhall\nlet word = 1 in wrod", "=base:main-content.dhall\nlet word = 1 in word"],
  ["=base:main-content.mustache\n{{kitchensink.fiel}}", "=base:main-content.mustache\n{{kitchensink.file}}"],
  ["Text.\n\n::recipy{serves=1}\n", "Text.\n\n::recipe{serves=1}\n"],
  ["=base:topic.yaml\ntopcs:\n  - a\n", "=base:topic.yaml\ntopics:\n  - a\n"],
  ["[a](soup.md#metod)", "[a](soup.md#method)"],
  ["[a](/Soup.html)", "[a](/soup.html)"],
])("a quick fix mends %j", async (text, mended) => {
  const file = fileFor(text);
  const { textDocument } = await editor.type(file, text);
  const diagnostics = (await editor.diagnostics(file)).slice(0, 1);
  const [fix] = await editor.request("textDocument/codeAction", {
    textDocument,
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(editor.applied(file, fix.edit.changes[textDocument.uri])).toBe(mended);
});

describe("renaming", () => {
  async function editsFor(from: string, to: string) {
    const files = [{ oldUri: editor.uriOf(from), newUri: editor.uriOf(to) }];
    const { changes } = await editor.request("workspace/willRenameFiles", { files });
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [editor.nameOf(uri), editor.applied(editor.nameOf(uri), edits)]),
    );
  }

  beforeAll(async () => {
    for (const file of ["new.cmark", "new-plain.md", "soup.md", "notes/menu.cmark"]) await editor.close(file);
  });

  test("a folder or an include mends what names its files", async () => {
    expect(await editsFor("pics", "my pictures")).toEqual({
      "soup.md": SITE["soup.md"].replace("image: pics", "image: my pictures").replace("(pics", "(my%20pictures"),
    });
    expect(await editsFor("footer.mustache", "parts/end.mustache")).toEqual({
      "shop.cmark": "=base:main-content.mustache\n{{> parts/end}}\n",
    });
  });

  test("an article mends the links to it, by path and by URL, and its own, so that the site still checks", async () => {
    const edited = await editsFor("soup.md", "notes/leek.md");
    expect(edited).toEqual({
      "notes/menu.cmark": SITE["notes/menu.cmark"]
        .replace("../soup.md#", "leek.md#")
        .replace("[[soup]], [bare](/soup)", "[[leek]], [bare](/notes/leek)")
        .replaceAll("/soup.html", "/notes/leek.html"),
      "soup.md": SITE["soup.md"].replace(/\bpics\//g, "../pics/").replace("(topics", "(../topics"),
    });
    write(editor.root, edited);
    const moved = join(editor.root, "notes/leek.md");
    renameSync(join(editor.root, "soup.md"), moved);
    for (const file of ["notes/leek.md", "notes/menu.cmark"]) {
      await editor.type(file);
      expect(await editor.diagnostics(file)).toEqual([]);
    }
  });
});

test("a folder's own code runs only where the editor trusts it, and the default sections still get help", async () => {
  const wary = await startEditor(SITE, {});
  const { items } = await wary.ask("completion", "new.cmark", "=‸");
  const [fault] = await wary.diagnostics("kitchen-sink.json");
  expect(await wary.quit()).toBe(0);
  expect(wary.printed()).toBe("");
  expect(items.map(({ label }) => label)).toContain("=base:preamble.json");
  expect(fault.message).toMatch(/^an untrusted folder runs no code from the site.*trust this folder/s);
  expect(wary.messages).toEqual([expect.stringContaining("does not check this site")]);
});

test("the editor's trust does not reach a site outside its folder", async () => {
  const outside = scratchFolder();
  write(outside, { "kitchen-sink.json": SITE["kitchen-sink.json"], "recipe.js": SITE["recipe.js"] });
  const { items } = await editor.ask("completion", relative(editor.root, join(outside, "a.cmark")), "=‸");
  expect(items.map(({ label }) => label)).toContain("=base:preamble.json");
  expect(items.map(({ label }) => label)).not.toContain("=ext:recipe.json");
});
