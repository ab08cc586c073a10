import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { article, build, contentOf, faults, section } from "./site.ts";

const TEXT = "Café “au lait”  \nagain.\n\n```js\nlet a;\n\nlet b;\n```\n\nThe end.";
const CLEAN = {
  cmark: `${section("base:preamble.json", '{\n"title": "Café"\n}')}${section("base:dataset.csv d", "a,b\n1,é")}=base:main-content.mustache\n${TEXT}\n`,
  md: `---\ntitle: Café\ntags:\n  - one\n---\n${TEXT}\n`,
  markdown: `+++\ntitle = "Café"\n+++\n${TEXT}\n`,
};

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => text.replaceAll("\n\n", "\r\n\n"),
  "blank lines first": (text) => `\n \n${text}`,
  "spaces after each header": (text) => text.replace(/^(?:=|---|\+\+\+).*/gm, "$& \t"),
  "no final newline": (text) => text.trimEnd(),
  "UTF-16, low byte first": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "UTF-16, high byte first": (text) => utf16(text).swap16(),
};

describe.each(Object.entries(CLEAN))("a .%s file", (ending, text) => {
  let site: BuiltSite;
  beforeAll(async () => {
    const saved = Object.values(SAVED).map((save, index) => [`file${index}.${ending}`, save(text)]);
    site = await build({ [`clean.${ending}`]: text, ...Object.fromEntries(saved) });
  });

  const outputsOf = (name: string) => {
    const page = site.text(`/${name}.html`);
    const data = site.urls.filter((url) => url.startsWith(`/raw/data/${name}.`)).map(site.text);
    return { head: page.slice(0, page.indexOf("</head>")).replaceAll(name, ""), content: contentOf(page), data };
  };

  test("is read whole when it is clean", () => {
    expect(faults(site)).toEqual([]);
    expect(outputsOf("clean").content).toMatch(/^<p>Café “au lait”<br \/>\nagain.*sourceCode.*The end.<\/p>$/s);
  });

  test.each(Object.keys(SAVED).map((how, index) => [how, index] as const))("gives the same with %s", (_, index) => {
    expect(outputsOf(`file${index}`)).toEqual(outputsOf("clean"));
  });
});

test("reads other bytes as Windows-1252, with a warning that names the file", async () => {
  const site = await build({
    "old.cmark": Buffer.from(article({ text: "caf\xe9 \x93\x80\x94" }), "latin1"),
    "pasted.md": Buffer.concat([Buffer.from("日本 "), Buffer.from("caf\xe9", "latin1")]),
  });
  expect(contentOf(site.text("/old.html"))).toBe("<p>café “€”</p>");
  expect(contentOf(site.text("/pasted.html"))).toBe("<p>日本 café</p>");
  expect(faults(site)).toEqual([
    expect.stringMatching(/^warning old.cmark .*Windows-1252/),
    expect.stringMatching(/^warning pasted.md .*Windows-1252/),
  ]);
});
