import { describe, expect, it } from "vitest";
import { buildProject, expand, page } from "./project.ts";

describe("controls", () => {
  it("nests components and templates, found in any letter case", async () => {
    const files = {
      ".components/Outer.html": '[@template::pair("@component::INNER;", "b");]',
      ".components/Inner.html": "a",
      ".templates/Pair.html": "@param::First;+@param::Second;",
    };
    expect(await expand("@component::outer;", files)).toBe("[a+b]");
  });

  it("fills parameters in order of occurrence, whatever their names", async () => {
    const files = { ".templates/T.html": "@param::X;|@param::X;|@param::Y;" };
    expect(await expand('@template::T("1", "2");', files)).toBe("1|2|");
  });

  it.each(["a, b; (c)", '<a href="x.html" class="y">z</a>', "$& $1", "two\nlines", ""])(
    "passes the argument %j whole",
    async (argument) => {
      const files = { ".templates/T.html": "[@param::A;][@param::B;]" };
      expect(await expand(`@template::T("${argument}", "end");`, files)).toBe(`[${argument}][end]`);
    },
  );

  it("lists a folder newest first, then by name, files with no Layout too", async () => {
    const files = {
      ".templates/Row.html": "@param::Title;=@param::Location;,@param::LocationSuffix;@param::Absent; ",
      "Posts/b.html": page("", "Title: B\n"),
      "Posts/a.html": "Title: A\n\n",
      "Posts/old.html": page("", "Title: Old\nDate: 9 March 2025\n"),
      "Posts/new.html": page("", "Title: New\nDate: 2026-03-01\n"),
      "Posts/inner/c.html": page("", "Title: C\n"),
    };
    expect(await expand('@list::Row("posts");', files)).toBe(
      "New=posts/new,posts/new.html Old=posts/old,posts/old.html A=posts/a,posts/a.html B=posts/b,posts/b.html ",
    );
  });

  it("refers to another file's identifier, or to nothing", async () => {
    const files = { "Posts/Welcome.html": "Author: Ada\n\n" };
    expect(await expand('@ref::Author("posts/welcome");[@ref::Absent("posts/welcome");]', files)).toBe("Ada[]");
  });

  it("keeps an identifier inside its attribute", async () => {
    const files = { "a.html": 'Note: say "hi" <b>\n\n' };
    expect(await expand('<p title="@ref::Note("a");">', files)).toBe('<p title="say &quot;hi&quot; &lt;b&gt;">');
  });

  it("leaves CSS rules and addresses alone", async () => {
    const html = '<style>@import "a.css"; @media print { a::before {} }</style> me@content; ada@list.example @ada';
    const site = await buildProject({ "index.html": page(html) });
    expect(site.text("/index.html")).toContain(html);
    expect(site.diagnostics).toEqual([]);
  });
});

describe("faults", () => {
  it("shows the chain of a cycle", async () => {
    const { diagnostics } = await buildProject({
      "index.html": page("@component::A;"),
      ".components/A.html": "@component::B;",
      ".components/B.html": "\n  @component::A;",
    });
    expect(diagnostics).toMatchObject([
      {
        severity: "error",
        message: expect.stringContaining("index.html → .components/A.html → .components/B.html → .components/A.html"),
        location: { file: ".components/B.html", line: 2, column: 3 },
      },
    ]);
  });

  it("reports every broken page in one run, each at its line", async () => {
    const { ok, diagnostics } = await buildProject({
      ".components/Footer.html": "",
      "a.html": page("<p>\n@component::Fotoer;"),
      "b.html": page("@component::Footer\n"),
      "c.html": page('@template::T("open);'),
    });
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([
      { hint: 'did you mean "Footer"?', location: { file: "a.html", line: 4 } },
      { message: 'this @component does not end in ";"', location: { file: "b.html", line: 3 } },
      { message: "this @template has an argument that never ends", location: { file: "c.html", line: 3 } },
    ]);
  });

  it("warns of a misspelt Layout", async () => {
    const { diagnostics } = await buildProject({ "a.html": "Title: A\nLayuot: default\n\nx" });
    expect(diagnostics).toMatchObject([{ severity: "warning", location: { file: "a.html", line: 2 } }]);
  });

  const chain = (length: number, uses: number) =>
    Object.fromEntries(
      Array.from({ length }, (_, level) => [
        `.components/C${level}.html`,
        level === length - 1 ? "end" : `@component::C${level + 1};`.repeat(uses),
      ]),
    );

  it("nests 100 levels, and names the limit at 101", async () => {
    expect(await expand("@component::C0;", chain(100, 1))).toBe("end");
    const { diagnostics } = await buildProject({ "index.html": page("@component::C0;"), ...chain(101, 1) });
    expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("limit of 100 levels") }]);
  });

  it("names the limit where arguments nest too deep", async () => {
    const html = `${'@template::T("'.repeat(5000)}x${'");'.repeat(5000)}`;
    const { diagnostics } = await buildProject({ "index.html": page(html), ".templates/T.html": "@param::A;" });
    expect(diagnostics[0]).toMatchObject({
      severity: "error",
      message: expect.stringContaining("limit of 100 levels"),
    });
  });

  it("stops components that double at each level, without writing them out", async () => {
    const { diagnostics } = await buildProject({ "index.html": page("@component::C0;"), ...chain(60, 2) });
    expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("limit of 32 MiB") }]);
  });
});
