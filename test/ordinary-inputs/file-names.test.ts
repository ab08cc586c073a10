import { openSite } from "@kitchensink/engine";
import { describe, expect, test } from "vitest";
import {
  article,
  attributes,
  brokenLinks,
  build,
  contentOf,
  defaults,
  faults,
  headingOf,
  section,
  withBlog,
} from "./site.ts";

const PIXEL = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");

/** A file, a link to it as a person writes it, and its URL. */
const NAMES = [
  ["My First Post.cmark", "<My First Post.cmark>", "/My%20First%20Post.html"],
  ["100% done.cmark", "<100% done.cmark>", "/100%25%20done.html"],
  ["PHOTO.GIF", "PHOTO.GIF", "/images/PHOTO.GIF"],
  ["PHOTO.JPG", "PHOTO.JPG", "/images/PHOTO.JPG"],
  ["cafe\u0301.cmark", "caf\u00e9.cmark", "/caf%C3%A9.html"],
  ["na\u00efve.md", "nai\u0308ve.md", "/na%C3%AFve.html"],
  ["C# & F#.cmark", "C%23%20&%20F%23.cmark", "/C%23%20%26%20F%23.html"],
  ["a+b (copy).md", "<a+b (copy).md>", "/a%2Bb%20(copy).html"],
  ["v1.2.3.CMARK", "./v1.2.3.CMARK", "/v1.2.3.html"],
  ["Mes notes/日本語.md", "Mes%20notes/日本語.md", "/Mes%20notes/%E6%97%A5%E6%9C%AC%E8%AA%9E.html"],
  ["__proto__.cmark", "__proto__.cmark", "/__proto__.html"],
];

test("a file of any name is built, and every link to it is encoded and resolves, on disk and live", () => {
  const files = Object.fromEntries(
    NAMES.map(([name]) => [name, /\.(?:GIF|JPG)$/.test(name) ? PIXEL : article({ topics: ["t"] })]),
  );
  const links = article({ text: NAMES.map(([, link]) => `[link](${link})`).join("\n") });
  return withBlog({ ...files, "links.cmark": links }, async ({ build, check, srcDir }) => {
    const site = await build();
    const urls = NAMES.map(([, , url]) => url);
    expect(faults(site)).toEqual([]);
    expect(attributes(contentOf(site.text("/links.html")), "href")).toEqual(urls);
    expect(brokenLinks(site)).toEqual([]);
    expect(faults(await check())).toEqual([]);

    const live = await openSite({ srcDir, defaults, cache: false, jobs: 1 });
    try {
      for (const url of urls) expect((await (await live.find(url))?.render())?.bytes?.length, url).toBeGreaterThan(0);
    } finally {
      await live.close();
    }
  });
});

test("an article with little or nothing in it gets a page", async () => {
  const site = await build({
    "empty.cmark": "",
    "blank.md": "\ufeff \n\n",
    "preamble.cmark": section("base:preamble.json", { title: "Only" }),
    "header.cmark": "=base:main-content.cmark",
    "front.md": "---\ntitle: Front\n---",
  });
  expect(faults(site)).toEqual([]);
  const headings = ["empty", "blank", "preamble", "header", "front"].map((name) =>
    headingOf(site.text(`/${name}.html`)),
  );
  expect(headings).toEqual(["empty", "blank", "Only", "header", "Front"]);
});

describe("two files with one URL", () => {
  test.each([
    ["a.md", "a.cmark"],
    ["About.cmark", "about.cmark"],
    ["cafe\u0301.cmark", "caf\u00e9.cmark"],
    ["a.html", "a.cmark"],
    ["photo.gif", "images/Photo.gif"],
  ])("%s beside %s is an error that names both", async (first, second) => {
    await withBlog({ [first]: "", [second]: "" }, async ({ build }) => {
      const site = await build();
      const errors = faults(site).filter((fault) => fault.startsWith("error"));
      expect(errors.length).toBeGreaterThan(0);
      expect(errors[0]).toContain(first);
      expect(errors[0]).toContain(second);
      expect(site.urls).toEqual([]);
    });
  });
});
