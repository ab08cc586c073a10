import { join } from "node:path";
import { htmlToText } from "@kitchensink/core";
import { produce } from "@kitchensink/engine";
import { afterEach, expect, test, vi } from "vitest";
import { article, build, contentOf, defaults, faults, section, withBlog } from "./site.ts";

afterEach(() => void vi.unstubAllEnvs());

const dhall = (text: string) => section("base:main-content.dhall", `{ format = "cmark", contents = [ ${text} ] }`);
const mustache = (text: string) => section("base:main-content.mustache", text);
const lines = (page: string) => htmlToText(contentOf(page)).split("\n");

test("numbers are published as written, and whole ones reach Dhall and Mustache exact", async () => {
  const json = '{"id": 4500123, "big": 9007199254740993, "price": 1.10}';
  const csv = "id,big,price\n4500123,9007199254740993,1.10";
  const site = await build({
    "a.cmark": [
      section("base:dataset.json j", json),
      section("base:dataset.csv c", csv),
      section("base:dataset.yaml y", "big: 9007199254740993"),
      mustache("{{j.id}} {{j.big}} {{y.big}}"),
      mustache("{{#kitchensink.tables.c}}{{id}} {{big}}{{/kitchensink.tables.c}}"),
      dhall('Natural/show kitchensink.datasets.j.id ++ " " ++ Natural/show kitchensink.datasets.j.big'),
    ].join(""),
  });
  expect(faults(site)).toEqual([]);
  expect(site.text("/raw/data/a.cmark__j1.json").trim()).toBe(json);
  expect(site.text("/raw/data/a.cmark__c2.csv").trim()).toBe(csv);
  const both = "4500123 9007199254740993";
  expect(lines(site.text("/a.html"))).toEqual([`${both} 9007199254740993`, both, both]);
});

test("a table is the same however a spreadsheet saved it", async () => {
  vi.stubEnv("LANG", "C");
  const clean = 'city,note,units\nZürich,"two\nlines",4\n"A, B; C",plain,5';
  const withDelimiter = (delimiter: string) => clean.replace(/,(?! )/g, delimiter);
  const saved = [
    clean,
    withDelimiter(";"),
    withDelimiter("\t"),
    `\ufeff${clean}`,
    `sep=;\n${withDelimiter(";")}`,
    `\n${clean.replace(",4\n", ",4\n\n,,\n")}\n,,`,
    clean.replace(/(units|4|5)$/gm, "$1,,"),
  ];
  const show = mustache("{{#kitchensink.tables.t}}\n- {{city}}/{{note}}/{{units}}\n{{/kitchensink.tables.t}}");
  const typed = dhall("Natural/show (List/length { city : Text, note : Text, units : Natural } kitchensink.tables.t)");
  const site = await build(
    Object.fromEntries(saved.map((csv, n) => [`${n}.cmark`, section("base:dataset.csv t", csv) + show + typed])),
  );
  expect(faults(site)).toEqual([]);
  for (const n of saved.keys())
    expect(lines(site.text(`/${n}.html`)), saved[n]).toEqual(["Zürich/two lines/4", "A, B; C/plain/5", "2"]);
});

test("uneven JSON records get Optional fields, and mixed numbers are Double", async () => {
  const rows = '[{"n": 1, "a": "x", "b": null}, {"n": -2, "b": true}, {"n": 0.5, "a": "y", "b": false}]';
  const count = dhall(
    "Natural/show (List/length { n : Double, a : Optional Text, b : Optional Bool } kitchensink.datasets.rows)",
  );
  const site = await build({ "a.cmark": section("base:dataset.json rows", rows) + count });
  expect(faults(site)).toEqual([]);
  expect(lines(site.text("/a.html"))).toEqual(["3"]);
});

const generator = (cmd: string, ...args: string[]) => ({
  "a.cmark": article() + section("generator:cmd.json", { cmd, args, target: "out.txt" }),
});
const script = (code: string) => generator(process.execPath, "-e", code);

test("a generator that is missing, fails or hangs is an error with its command, and the earlier output stays", () =>
  withBlog(script("console.log('earlier')"), async ({ build, edit, srcDir, outDir }) => {
    await build();
    const output = async () => (await build()).text("/gen/out/a.cmark__out.txt");

    edit(generator("no-such-program"));
    expect(faults(await build())).toEqual([expect.stringMatching(/^error a.cmark:10.*no-such-program/)]);
    expect(await output()).toBe("earlier\n");

    edit(script("console.log('half'); console.error('out of' + ' ink'); process.exit(3)"));
    expect(faults(await build())).toEqual([expect.stringMatching(/^error a.cmark:10.*process.exit.*out of ink/s)]);
    expect(await output()).toBe("earlier\n");

    edit(script("setInterval(() => {}, 1000)"));
    const config = { data: { search: false } };
    const hung = await produce({
      srcDir,
      outDir,
      cacheDir: join(outDir, "..", "cache"),
      config,
      defaults,
      jobs: 1,
      commandSeconds: 0.3,
    });
    expect(faults(hung)).toEqual([expect.stringMatching(/^error .*a.cmark:10.*setInterval.*limit/s)]);
    edit(generator("no-such-program"));
    expect(await output()).toBe("earlier\n");
  }));
