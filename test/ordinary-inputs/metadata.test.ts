import { htmlToText, scanTags } from "@kitchensink/core";
import type { BuiltSite } from "@kitchensink/testing";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { article, attributes, brokenLinks, build, faults, headingOf, section, xmlTexts } from "./site.ts";

afterEach(() => void vi.unstubAllEnvs());

describe("broken articles", () => {
  const preamble = (body: string) => `=base:main-content.cmark\nText.\n\n=base:preamble.json\n${body}\n`;
  const CASES: [what: string, text: string, fault: RegExp][] = [
    ["a trailing comma", preamble('{\n  "title": "A",\n}'), /:6:15 .*trailing comma/],
    ["a curly quote", preamble('{"title": “A”}'), /:5:11 .*curly quote/],
    ["a curly quote, with CRLF line ends", preamble('{"title": “A”}').replaceAll("\n", "\r\n"), /:5:11 .*curly quote/],
    ["a comment", preamble('{\n// mine\n"title": "A"}'), /:6:1 .*comment/],
    ["a missing title", preamble('{"titel": "A"}'), /:5:\d+ .*did you mean "title"/],
    ["an empty section of data", preamble(""), /:[45]:1 .*JSON/],
    ["a tab in YAML", "=base:preamble.yaml\ntitle: A\nx:\n\t- b", /:4:1 .*indent with spaces/],
    ["a misspelt key", "\n=base:main-contnet.cmark\n", /:2:1 .*did you mean "base:main-content"/],
    ["a misspelt format", "=base:main-content.md\n", /:1:1 .*did you mean "cmark"/],
    ["an indented header", `${article()} =base:summary.cmark\n`, /:10:1 .*did you mean "=base:summary.cmark"/],
    [
      "a misspelt status",
      section("base:build-info.json", { publicationStatus: "Draf" }),
      /:2:22 .*did you mean "Draft"/,
    ],
    ["an ambiguous date", article({ date: "01/03/2026" }), /:2:25 .*ambiguous.*2026-03-01/],
    ["a day that does not exist", article({ date: "2026-02-30" }), /:2:25 .*no such day/],
    ["a second licence", section("ext:license.json", { spdx: "MIT" }).repeat(2), /:4:1 .*license/],
  ];
  let site: BuiltSite;
  beforeAll(async () => {
    site = await build({
      "fine.cmark": article(),
      ...Object.fromEntries(CASES.map(([, text], n) => [`${n}.cmark`, text])),
    });
  });

  test.each(CASES.map((row, n) => [...row, n] as const))("%s is an error at its place", (_what, _text, fault, n) => {
    const errors = faults(site, `${n}.cmark`).filter((found) => found.startsWith("error"));
    expect(errors).toEqual([expect.stringMatching(fault)]);
  });

  test("are all reported in one run, which writes nothing", () => {
    expect(new Set(site.diagnostics.map(({ location }) => location?.file)).size).toBe(CASES.length);
    expect(site).toMatchObject({ ok: false, urls: [] });
  });
});

test("values are taken as people mean them", async () => {
  const site = await build({
    "a.cmark": section("base:build-info.json", { publicationStatus: "upcoming" }) + article({ topics: "one" }),
    "b.cmark": `${section("BASE:Preamble.JSON", { title: 1984, author: null })}${section("base:topic.yaml", "topics: [2026, ' two ', '']")}`,
  });
  expect(faults(site)).toEqual([]);
  expect(site.text("/a.html")).toContain("upcoming-notice");
  expect(headingOf(site.text("/b.html"))).toBe("1984");
  expect(site.urls.filter((url) => /^\/topics\/.*html$/.test(url))).toEqual([
    "/topics/2026.html",
    "/topics/one.html",
    "/topics/two.html",
  ]);
});

test.each(["Pacific/Kiritimati", "Pacific/Pago_Pago"])("a date is shown as written, in the zone %s", async (zone) => {
  vi.stubEnv("TZ", zone);
  const dates = [
    "2026-03-01",
    "2026-03-01 09:00",
    "2026-03-01T23:30:00-08:00",
    "2026-03-01 02:12:52 +0200",
    "1 March 2026",
    "2026-03-01T00:30:00+14:00",
    "March 1st, 2026",
  ];
  const files = dates.flatMap((date, n) => [
    [`section${n}.cmark`, article({ date })],
    [`plain${n}.md`, `---\ndate: ${date}\n---\n`],
  ]);
  const site = await build(Object.fromEntries(files));
  for (const [file] of files) {
    const shown = /<time datetime="(.*?)">(.*?)</.exec(site.text(`/${file.replace(/\.\w+$/, "")}.html`));
    expect(shown?.slice(1), file).toEqual(["2026-03-01", expect.stringMatching(/\b(?:1 March|March 1,) 2026/)]);
  }
});

describe("topics", () => {
  const DISTINCT = [
    "C",
    "C#",
    "C++",
    "F#",
    "TCP/IP",
    "../x",
    "日本語",
    "aux",
    "a:b",
    "index",
    "..",
    "100%",
    "why?",
    "__proto__",
    "🙂",
    "long".repeat(100),
  ];
  let site: BuiltSite;
  beforeAll(async () => {
    site = await build({
      "a.cmark": article({ title: "All", topics: DISTINCT }),
      "b.cmark": article({ title: "Upper", topics: ["Rust", "Café"] }),
      "c.cmark": article({ title: "Lower", topics: ["rust", "RUST", "cafe\u0301"] }),
    });
  });
  const pagesOf = (article: string) => [
    ...new Set(attributes(site.text(article), "href").filter((url) => /^\/topics\/.*html$/.test(url))),
  ];

  test("each has a page of its own inside /topics/, with its name and links that work", () => {
    const pages = pagesOf("/a.html");
    expect(pages).toEqual(DISTINCT.map(() => expect.stringMatching(/^\/topics\/[^/]+$/)));
    expect(pages.map((url) => headingOf(site.text(url))).sort()).toEqual(DISTINCT.toSorted());
    expect(brokenLinks(site)).toEqual([]);
    expect(faults(site)).toEqual([]);
  });

  test("have file names that Windows accepts", () => {
    const refused = /[<>:"\\|?*]|\/(?:aux|con|nul|prn)\.|[. ]$|[^/]{256}/i;
    expect(site.urls.map(decodeURIComponent).filter((name) => refused.test(name))).toEqual([]);
  });

  test("that differ in letter case or in how an accent was typed are one page", () => {
    expect(pagesOf("/b.html")).toHaveLength(2);
    expect(pagesOf("/c.html")).toEqual(pagesOf("/b.html"));
    for (const url of pagesOf("/b.html")) expect(htmlToText(site.text(url))).toMatch(/Upper.*Lower/s);
  });
});

test.each(['Tom & "Jerry" <b></script>', "$& $1 {{x}} &amp; ]]> <!--"])(
  "the title %s is the same text everywhere",
  async (title) => {
    const site = await build({ "a.cmark": article({ title, topics: ["t"] }), "b.cmark": article({ topics: ["t"] }) });
    const page = site.text("/a.html");
    const meta = scanTags(page).find((tag) => tag.attributes.some(({ value }) => value === "og:title"));
    const linkedData = /<script type="application\/ld\+json">(.*?)<\/script>/s.exec(page)?.[1];
    expect(headingOf(page)).toBe(title);
    expect(htmlToText(/<title>(.*?)<\/title>/s.exec(page)?.[1] ?? "")).toContain(title);
    expect(meta?.attributes.find(({ name }) => name === "content")?.value).toContain(title);
    if (linkedData) expect(Object.values(JSON.parse(linkedData))).toContain(title);
    for (const url of ["/index.html", "/topics/t.html", "/b.html"])
      expect(htmlToText(site.text(url)), url).toContain(title);

    const atom = site.text("/atom.xml");
    const atomTitles = xmlTexts(atom, "title");
    expect(atom.includes('<title type="html">') ? atomTitles.map(htmlToText) : atomTitles).toContain(title);
    expect(xmlTexts(site.text("/rss.xml"), "title")).toContain(title);
    expect(JSON.parse(site.text("/feed.json")).items[0].title).toBe(title);
    for (const url of ["/json/paths.json", "/json/topicsgraph.json"]) {
      expect(JSON.stringify(JSON.parse(site.text(url))), url).toContain(
        url.includes("paths") ? JSON.stringify(title) : "/a.html",
      );
    }
  },
);
