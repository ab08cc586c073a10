import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { buildWithDefaults } from "../support/default-site.ts";
import { article, build, contentOf, faults, headingOf, section, xmlTexts } from "./site.ts";

const status = (publicationStatus: string) => section("base:build-info.json", { layout: "article", publicationStatus });
const ECHO = { cmd: process.execPath, args: ["-e", "process.stdin.pipe(process.stdout)"], target: "out.txt" };
const RULE = "a > b { color: #0f0 }";

const STYLESHEETS = {
  mustache:
    section("base:dataset.json look", { ink: "#0f0" }) +
    section("base:main-css.mustache", "a > b { color: {{look.ink}} }"),
  dhall: section("base:main-css.dhall", `{ format = "cmark", contents = ["${RULE}"] }`),
  "dhall-html": section("base:main-css.dhall", `{ format = "html", contents = ["${RULE}"] }`),
  cmark: section("base:main-css.cmark", RULE),
};

describe("what the Haskell KitchenSink accepts", () => {
  let site: BuiltSite;
  beforeAll(async () => {
    site = await build({
      "published.cmark": status("Published") + article({ title: "Out now" }),
      ...Object.fromEntries(Object.entries(STYLESHEETS).map(([name, css]) => [`${name}.cmark`, article() + css])),
      "twice.cmark": [
        ...["one", "two"].flatMap((word) => [
          section("base:build-info.json", { layout: "article", slug: `slug-${word}` }),
          section("base:preamble.json", { title: `title-${word}` }),
          section("base:topic.json", { topics: [`topic-${word}`] }),
          section("base:social.json", { github: `github-${word}` }),
          section("base:summary.cmark", `summary-${word}`),
        ]),
        section("base:main-content.mustache", "{{kitchensink.sections.preamble.title}}"),
      ].join(""),
      "stdin.cmark": section("generator:cmd.json", { ...ECHO, stdin: "text", stdin_json: [1] }),
      "a.cmark":
        section("base:dataset.csv", "a,b\n1,2") +
        section("base:dataset.json", [2]) +
        section("base:dataset.json named", [3]) +
        section("generator:cmd.json", ECHO),
      "inline.cmark": [
        '=base:preamble.json {"title": "On one line"}',
        '=base:topic.json{"topics": ["close"]\n,"keywords": []}',
        "=base:dataset.json sales [[1],\n[2]]",
        "=base:dataset.json sales [2024]\n[3]",
        "=base:main-content.cmark First *words*\nand more.",
        '=base:main-content.dhall { format = "cmark", contents = ["From Dhall."] }\n',
      ].join("\n\n"),
      "word.cmark": "=base:main-content.cmark intro\ntext\n",
    });
  });

  test('the status "Published" is public', () => {
    expect(faults(site, "published.cmark")).toEqual([]);
    expect(xmlTexts(site.text("/atom.xml"), "title")).toContain("Out now");
  });

  test.each(Object.keys(STYLESHEETS))("the text of a main-css in %s is the stylesheet", (name) => {
    expect(faults(site, `${name}.cmark`)).toEqual([]);
    expect(/<style>(.*?)<\/style>/s.exec(site.text(`/${name}.html`))?.[1].trim()).toBe(RULE);
  });

  test("of two metadata sections or summaries the first stands, with a warning", () => {
    const page = site.text("/slug-one.html");
    for (const field of ["title", "topic", "github", "summary"]) expect(page).toContain(`${field}-one`);
    expect(page).not.toContain("-two");
    expect(faults(site, "twice.cmark")).toEqual(
      ["build-info", "preamble", "topic", "social", "summary"].map((key, index) =>
        expect.stringMatching(`^warning twice.cmark:${16 + 3 * index}:1 .*"base:${key}".*line ${1 + 3 * index}\\)`),
      ),
    );
  });

  test("stdin stands over stdin_json, with a warning", () => {
    expect(site.text("/gen/out/stdin.cmark__out.txt")).toBe("text");
    expect(faults(site, "stdin.cmark")).toEqual([expect.stringMatching(/^warning stdin.cmark:2:.*stdin_json/)]);
  });

  test("a dataset with no name is published under its number alone", () => {
    expect(faults(site, "a.cmark")).toEqual([]);
    expect(site.text("/raw/data/a.cmark__1.csv").trim()).toBe("a,b\n1,2");
    expect(site.text("/raw/data/a.cmark__2.json").trim()).toBe("[2]");
    expect(site.text("/raw/data/a.cmark__named3.json").trim()).toBe("[3]");
    expect(site.text("/gen/out/a.cmark__out.txt")).toBe('{"named":[3]}');
  });

  test("a body may start on its header's line", () => {
    const page = site.text("/inline.html");
    expect(faults(site, "inline.cmark")).toEqual([]);
    expect(headingOf(page)).toBe("On one line");
    expect(site.has("/topics/close.html")).toBe(true);
    expect(JSON.parse(site.text("/raw/data/inline.cmark__sales1.json"))).toEqual([[1], [2]]);
    expect(contentOf(page)).toBe("<p>First <em>words</em>\nand more.</p>\n<p>From Dhall.</p>");
  });

  test("a dataset's name may still end in brackets", () => {
    const url = site.urls.find((url) => /inline.cmark__sales.*2024/.test(url));
    expect(site.text(url).trim()).toBe("[3]");
  });

  test("one word after a header of prose is its first, with a warning", () => {
    expect(contentOf(site.text("/word.html"))).toBe("<p>intro\ntext</p>");
    expect(faults(site, "word.cmark")).toEqual([expect.stringMatching(/^warning word.cmark:1:26 .*takes no name/)]);
  });
});

test("null in the configuration stands for an absent key, and so does a publishURL of /", async () => {
  const config = { twitterLogin: null, linkedSites: null, publishScript: null, publishURL: "/" };
  const site = await build({ "a.cmark": article() }, config);
  expect(faults(site)).toEqual([]);
  expect(site.has("/a.html")).toBe(true);
});

test("a site in the shape of the Haskell KitchenSink's scaffold passes a strict build, with its own look", async () => {
  const look = section("base:main-css.css", '@import "/css/paper.css";');
  const laidOut = (layout: string) => section("base:build-info.json", { layout });
  const site = await buildWithDefaults(
    {
      "index.cmark": laidOut("index") + article({ text: '<script src="js/topicgraph.js"></script>' }) + look,
      ...Object.fromEntries(["topics", "hashtags", "glossary"].map((name) => [`${name}.cmark`, laidOut(name) + look])),
      "first.cmark":
        status("Published") + article({ date: "2090-01-01T01:00:00Z", topics: ["a b"], text: "#c-d" }) + look,
      "paper.css": "body { margin: 0 }",
      "topicgraph.js": "",
      "search-box.js": "",
    },
    { commands: [], api: { tag: "NoProxying" } },
    { strict: true },
  );
  expect(site.diagnostics).toEqual([]);
  for (const page of ["/index.html", "/first.html", "/topics/a-b.html", "/hashtags/c-d.html", "/glossary.html"]) {
    expect(site.text(page)).toContain('@import "/css/paper.css"');
  }
});

describe("what stays an error", () => {
  let site: BuiltSite;
  beforeAll(async () => {
    site = await build({
      "unknown.cmark": status("Private"),
      "hidden.cmark": status("Public") + status("Draft"),
      "json.cmark": '\n=base:preamble.json {"title": "A",}\n',
      "dhall.cmark": "\n=base:main-content.dhall { format = nope }\n",
    });
  });

  test("a status that we do not know, or a Draft in a second build-info, since either may mean to hide", () => {
    expect(faults(site, "unknown.cmark")).toEqual([expect.stringMatching(/^error .*unknown status "Private"/)]);
    expect(faults(site, "hidden.cmark")).toContainEqual(expect.stringMatching(/^error hidden.cmark:4:1 .*cannot hide/));
  });

  test("a fault on the header's line, at its own column", () => {
    expect(faults(site, "json.cmark")).toEqual([expect.stringMatching(/^error json.cmark:2:34 /)]);
    expect(faults(site, "dhall.cmark")).toEqual([expect.stringMatching(/^error dhall.cmark:2:37 /)]);
  });
});
