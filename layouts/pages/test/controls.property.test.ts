import fc from "fast-check";
import { expect, it } from "vitest";
import { bodyOf, buildProject, page } from "./project.ts";

const SEED = 20_260_301;

/** Source text with the HTML that it stands for, and the components that it needs. */
interface Piece {
  source: string;
  html: string;
  components: string[];
}

const nameOf = (source: string) => `N${fc.hash(source)}x${source.length}`;
const join = (pieces: Piece[]): Piece => ({
  source: pieces.map(({ source }) => source).join(""),
  html: pieces.map(({ html }) => html).join(""),
  components: pieces.flatMap(({ components }) => components),
});

const prose = fc
  .constantFrom("word", " ", "\n", "<b>", "</b>", "a, b", "(c)", ";", "$&", "é日本", "@media x ", "me@host.test ", "::")
  .map((text) => ({ source: text, html: text, components: [] }));

const { pieces } = fc.letrec<{ pieces: Piece; piece: Piece }>((tie) => ({
  pieces: fc.array(tie("piece"), { maxLength: 4 }).map(join),
  piece: fc.oneof(
    { maxDepth: 4 },
    prose,
    fc.constant({ source: '@ref::Name("Rows/one");', html: "One", components: [] }),
    fc.constant({ source: '@list::Row("rows");', html: "(One)(Two)", components: [] }),
    tie("pieces").map(({ source, html, components }) => ({
      source: `@component::${nameOf(source)};`,
      html,
      components: [...components, source],
    })),
    fc.tuple(tie("pieces"), tie("pieces")).map(([first, second]) => ({
      source: `@template::Pair("${first.source}", "${second.source}");`,
      html: `[${first.html}|${second.html}]`,
      components: [...first.components, ...second.components],
    })),
  ),
}));

const PARTS = {
  ".templates/Pair.html": "[@param::A;|@param::B;]",
  ".templates/Row.html": "(@param::Name;)",
  ".components/Note.html": "note",
  "rows/one.html": "Name: One\n\n",
  "rows/two.html": "Name: Two\n\n",
};

// Each sample is one page of one site, since a build for each would take seconds.
it("expands any nesting of controls to the HTML that it was generated from", async () => {
  const samples = fc.sample(pieces, { seed: SEED, numRuns: 200 });
  const site = await buildProject({
    ...PARTS,
    ...Object.fromEntries(
      samples.flatMap(({ source, components }, index) => [
        [`${index}.html`, page(source)],
        ...components.map((component) => [`.components/${nameOf(component)}.html`, component]),
      ]),
    ),
  });
  expect(site.diagnostics).toEqual([]);
  expect(samples.map((_, index) => bodyOf(site.text(`/${index}.html`)))).toEqual(samples.map(({ html }) => html));
});

it("answers any text with a page, or with an error at a line of that file", async () => {
  const scraps = ["@", "::", ";", "(", ")", '"', "'", ",", "\\", "\n", " ", "Note", "Pair", "rows", "@content;"];
  const openings = ["component", "template", "list", "ref", "param"].map((kind) => `@${kind}::`);
  const soup = fc.array(fc.constantFrom(...scraps, ...openings), { maxLength: 14 }).map((parts) => parts.join(""));
  const texts = fc.sample(soup, { seed: SEED, numRuns: 300 }).map((text) => page(text));
  const filesOf = (keeps: (name: string) => boolean) =>
    Object.fromEntries(texts.map((text, index) => [`${index}.html`, text]).filter(([name]) => keeps(name)));

  const { diagnostics } = await buildProject({ ...PARTS, ...filesOf(() => true) });
  for (const { location, plugin } of diagnostics) {
    expect(plugin).toBeUndefined();
    expect(location.line).toBeGreaterThanOrEqual(3);
    expect(location.line).toBeLessThanOrEqual(texts[Number.parseInt(location.file, 10)].split("\n").length);
  }
  const broken = new Set(
    diagnostics.filter(({ severity }) => severity === "error").map(({ location }) => location.file),
  );
  expect(broken.size).toBeGreaterThan(50);
  const rest = await buildProject({ ...PARTS, ...filesOf((name) => !broken.has(name)) });
  expect(rest.ok).toBe(true);
  expect(rest.urls).toHaveLength(texts.length - broken.size);
});
