import { expect, test } from "vitest";
import { article, createSite } from "./site.ts";

test("a broken url() or @import is reported at its line, in a stylesheet and in a page's <style>", async () => {
  const css = [
    '@import "gone.css";',
    'a { background: url(../img/here.png), url("../img/gone.png"), url(/blog/img/here.png?v=2) }',
    "/* url(commented.png) */ b { filter: url(#shadow); mask: url(data:image/png;base64,AA), url(//example.net/a) }",
  ].join("\n");
  const files = {
    "styles/site.css": css,
    "img/here.png": "",
    "a.cmark": article("A", '<link rel="stylesheet" href="styles/site.css">\n\n<style>a { src: url(no.woff) }</style>'),
  };
  const { ok, messages } = await createSite(files, { publishURL: "https://example.org/blog/" }).check();
  expect(ok).toBe(false);
  expect(messages.toSorted()).toEqual([
    'a.cmark:8:21 the link "no.woff" leads to nothing that the site publishes',
    'styles/site.css:1:10 the link "gone.css" leads to nothing that the site publishes',
    'styles/site.css:2:44 the link "../img/gone.png" leads to nothing that the site publishes',
  ]);
});
