import { describe, expect, it } from "vitest";
import { buildManual } from "./manual.ts";

const fence = (info: string, code: string) => `~~~${info}\n${code}\n~~~\n`;

// The URLs, anchors and shown lines are those of mdBook 0.5.
const site = await buildManual({
  "book.toml": `[book]\ntitle = "Kilns"\nlanguage = "fr"
[output.html]\nadditional-css = ["a.css"]\n[output.html.print]\nenable = false
[output.html.code.hidelines]\npython = "~"
[output.html.redirect]\n"/old/fire.html" = "../fire/index.html"\n"/away.html" = "https://example.org/x"
[preprocessor.quiz]\n[preprocessor.trpl-listing]`,
  "src/SUMMARY.md": `# Summary\n\n[Preface](preface.md)\n\n# Basics\n\n- [\`Fire\`](fire/README.md)
  - [Wood](./fire/wood%20piles.md)\n  - [Later]()\n<!-- - [Secret](secret.md) -->\n\n---\n\n[Thanks](thanks.md)`,
  "src/preface.md": `<a id="former"></a>\n\n## Hello\n\n### Run -- fast\n\n[wood](fire/README.md#heat) ![a](pot.svg)`,
  "src/fire/README.md": `# Fire\n\n## Heat\n\n{{#include ../../parts/note.md}} \\{{#include kept}} {{#quiz a.toml}}
<Listing number="1-1" file-name="main.rs" caption="A \`Vec<T>\`">\n\n${fence("rust,ignore", "{{#rustdoc_include ../../parts/main.rs:here}}")}\n</Listing>`,
  "src/fire/wood piles.md": [
    fence("text", "{{#include ../../parts/main.rs:1}}\n{{#include ../../parts/main.rs:5:}}"),
    fence("rust", "# use a;\n#\n#[test]\n## shown"),
    fence("python", "~hidden\n# comment"),
  ].join("\n"),
  "src/thanks.md": "# Thanks\n\n{{#include gone.md}}\n\n{{#include thanks.md:5}}",
  "src/secret.md": "# Secret",
  "src/pot.svg": "<svg/>",
  "parts/note.md": "A *note* {{#include deeper.txt}}",
  "parts/deeper.txt": "from below.",
  "parts/main.rs": "fn main() {\n    // ANCHOR: here\n    burn();\n    // ANCHOR_END: here\n}\n",
  "README.md": "# About the repository",
});

describe("an mdBook", () => {
  it("has the sidebar, the title and the language of its configuration", () => {
    expect(site.sidebar("/preface.html")).toBe("Preface, Basics, Fire, Vue d’ensemble, Wood, Thanks");
    expect(site.page("/preface.html")).toMatch(/<html lang="fr".*<title>Kilns - Hello/s);
  });

  it("keeps its URLs, its redirects and those of release 1.0", () => {
    expect(site.main("/preface.html")).toMatch(/href="\/fire\/#heat".*src="\/pot\.svg"/s);
    const from = ["/", "/old/fire.html", "/away.html", "/src/fire/README.html"];
    expect(from.map(site.redirect)).toEqual(["/preface.html", "/fire/index.html", "https://example.org/x", "/fire/"]);
  });

  it("keeps its anchors, and shows a title once", () => {
    for (const id of ["former", "hello", "run--fast"]) expect(site.main("/preface.html")).toContain(`id="${id}"`);
    expect(site.main("/preface.html").match(/Hello<\/h/g)).toHaveLength(1);
    expect(site.main("/fire/wood piles.html")).toMatch(/<h1[^>]*>Wood</);
  });

  it("publishes only the chapters and the files beside them", () => {
    expect(site.urls.filter((url) => /secret|SUMMARY|parts|^\/README/.test(url))).toEqual([]);
  });

  it("includes files, ranges and anchors, and leaves out hidden lines", () => {
    expect(site.words("/fire/")).toContain("A note from below. {{#include kept}}");
    expect(site.code("/fire/")).toEqual(["    burn();"]);
    expect(site.code("/fire/wood piles.html")).toEqual(["fn main() {\n}", "#[test]\n# shown", "# comment"]);
  });

  it("makes a figure of a listing", () => {
    expect(site.main("/fire/")).toMatch(
      /<figure id="listing-1-1".*main\.rs.*<figcaption>Listing 1-1: A <code>Vec&lt;T/s,
    );
  });

  it("names what it does not carry over", () => {
    expect(site.faults).toEqual([
      "book.toml:5 the styles and scripts for mdBook's theme are not linked (1): a.css",
      "book.toml:13 mdBook's preprocessors are not run (1): quiz",
      "src/fire/README.md:5 {{#quiz}} is a preprocessor's, which is not run, so it shows as text",
      "src/thanks.md:3 there is no file src/gone.md to include",
      "src/thanks.md:5 includes nest at most 10 deep",
    ]);
  });

  it("is not taken for one beside a home page of ours", async () => {
    const home = '=base:preamble.json\n{"title": "Mine"}\n';
    const ours = await buildManual({
      "book.toml": "",
      "src/SUMMARY.md": "[A](a.md)",
      "src/a.md": "# A",
      "index.cmark": home,
    });
    expect(ours.main("/src/a.html")).toContain("A</h1>");
    expect(ours.page("/src/a.html")).not.toContain("docs-sidebar");
  });
});
