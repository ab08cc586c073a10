import { htmlToText } from "@kitchensink/core";
import citations from "@kitchensink/ext-citations";
import { buildSite, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const BIBTEX = String.raw`% Kept by me@example.org
@string{cj = "The Computer Journal"}
@article{knuth84, author = {Donald E. Knuth}, title = {Literate Programming}, journal = cj,
  year = 1984, volume = 27, number = 2, pages = {97--111}, doi = {10.1093/comjnl/27.2.97}}
@book{aho:77, author = {Aho, Alfred V. and Ullman, Jeffrey D.}, title = {Principles of Compiler Design},
  publisher = {Addison-Wesley}, year = {1977}}
@misc{odd, author = {G{\"o}del, Kurt and others}, title = {On \emph{this} \& <script>}, url = {javascript:void(0)}}
`;

const section = (prose: string) => `=base:main-content.cmark\n${prose}\n`;
const build = (article: string, options = {}, bibtex = BIBTEX) =>
  buildSite({ extensions: [citations(options)], files: { "a.cmark": article, "references.bib": bibtex } });
const textsOf = (tag: string, page: string) =>
  [...page.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "gs"))].map(([, html]) => htmlToText(html));

test.each([
  ["[@knuth84]", "(Knuth, 1984)", "[1]"],
  ["[see @knuth84, p. 99; @aho:77]", "(see Knuth, 1984, p. 99; Aho & Ullman, 1977)", "[see 1, p. 99; 2]"],
  ["[@odd; @aho:77; @odd]", "(Gödel et al., n.d.; Aho & Ullman, 1977; Gödel et al., n.d.)", "[1, 2, 1]"],
  ["Knuth [-@knuth84], or @aho:77.", "Knuth (1984), or Aho & Ullman (1977).", "Knuth [1], or Aho & Ullman [2]."],
])("cites %s", async (prose, authorDate, numeric) => {
  expect(textsOf("p", (await build(section(prose))).text("/a.html"))).toEqual([authorDate]);
  expect(textsOf("p", (await build(section(prose), { style: "numeric" })).text("/a.html"))).toEqual([numeric]);
});

test("takes no address, handle, link or code for a citation", async () => {
  const site = await build(
    section("me@knuth84.org @someone [@knuth84](https://example.org) `[@knuth84]` [\\@knuth84]"),
  );
  expect(site).toMatchObject({ diagnostics: [], urls: ["/a.html"] });
  expect(site.text("/a.html")).not.toContain("Knuth");
});

test("lists what all sections cite, once, by author, where the links lead", () => {
  const files = { "a.cmark": section("[@knuth84]") + section("[@odd; @aho:77; @knuth84]"), "references.bib": BIBTEX };
  return withSite({ extensions: [citations()], files }, async (site) => {
    const page = (await site.build()).text("/a.html");
    expect(textsOf("li", page)).toEqual([
      "Aho, A. V., & Ullman, J. D. (1977). Principles of Compiler Design. Addison-Wesley.",
      "Gödel, K., et al. (n.d.). On this & <script>. javascript:void(0)",
      "Knuth, D. E. (1984). Literate Programming. The Computer Journal, 27(2), 97–111. https://doi.org/10.1093/comjnl/27.2.97",
    ]);
    expect(page).toContain("<i>this</i>");
    expect(page).not.toMatch(/<script|href="javascript/);
    expect((await site.check()).diagnostics).toEqual([]);
  });
});

test("reads a section below the citation, and tells two works of one year apart", async () => {
  const own = "=ext:bibliography.bib\n@book{tex, author = {Knuth, Donald}, title = {The {TeX}book}, year = 1984}";
  const page = (await build(section("[@knuth84; @tex]") + own)).text("/a.html");
  expect(textsOf("p", page)).toEqual(["(Knuth, 1984a; Knuth, 1984b)"]);
});

test("follows the site's file as it appears and changes", () =>
  withSite({ extensions: [citations()], files: { "a.cmark": section("@knuth84") } }, async (site) => {
    const paragraphs = async () => textsOf("p", (await site.build()).text("/a.html"));
    expect(await paragraphs()).toEqual(["@knuth84"]);
    site.edit({ "references.bib": BIBTEX });
    expect(await paragraphs()).toEqual(["Knuth (1984)"]);
    site.edit({ "references.bib": BIBTEX.replace("1984", "1992") });
    expect(await paragraphs()).toEqual(["Knuth (1992)"]);
  }));

test("warns of a misspelt key at its line", async () => {
  expect((await build(section("Words.\n\nMore [@knuht84]."))).diagnostics).toMatchObject([
    { severity: "warning", hint: 'did you mean "knuth84"?', location: { file: "a.cmark", line: 4, column: 7 } },
  ]);
});

test.each([
  ["a missing comma", "@book{a,\n title = {x}\n year = 2}", 3],
  ["a key used twice", "@book{a, title = {x}}\n\n@book{a, title = {y}}", 3],
  ["a lone dollar", "@book{a, title = {x}}\n@book{b,\n title = {5 $}}", 2],
])("reports %s in a file, and in a section", async (_, bibtex, line) => {
  const inFile = await build(section("[@a]"), {}, bibtex);
  expect(inFile.diagnostics).toMatchObject([{ severity: "error", location: { file: "references.bib", line } }]);
  const inSection = await build(`=ext:bibliography.bib\n${bibtex}\n${section("[@a]")}`);
  expect(inSection.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line: line + 1 } }]);
});

test("reports a listed file that is not there", async () => {
  const site = await build(section("[@a]"), { files: ["papers.bib"] });
  expect(site.diagnostics).toMatchObject([{ severity: "error", message: 'there is no bibliography "papers.bib"' }]);
});
