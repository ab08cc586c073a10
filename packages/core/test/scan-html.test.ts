import { expect, test } from "vitest";
import { escapeHtml, htmlToText, rewriteUrls, scanTags } from "../src/html/scan-html.ts";

test("attributes are read in every style of quoting, and decoded", () => {
  const html = `x <A HREF = "a?b=1&amp;c=>&copy=2" title='caf&eacute;' id=top hidden/>`;
  const [tag] = scanTags(html);
  expect(tag).toMatchObject({ name: "a", start: 2, end: html.length });
  expect(tag?.attributes.map(({ name, value, start, end }) => [name, value, html.slice(start, end)])).toEqual([
    ["href", "a?b=1&c=>&copy=2", 'HREF = "a?b=1&amp;c=>&copy=2"'],
    ["title", "café", "title='caf&eacute;'"],
    ["id", "top", "id=top"],
    ["hidden", "", "hidden"],
  ]);
});

test("comments, scripts, styles and stray brackets hold no tags", () => {
  const html = `<!doctype html><!-- <a> --><script>"<b>"</SCRIPT><style><i></style> 1 < 2 <p></p><img src="cut`;
  expect(scanTags(html).map(({ name }) => name)).toEqual(["script", "style", "p"]);
});

test.each([
  ["<a href=/a>/a</a>", '<a href="/blog/a">/a</a>'],
  ["<video poster='/a' SRC=\"/b?x&amp;y\">", '<video poster="/blog/a" SRC="/blog/b?x&amp;y">'],
  ['<img srcset="/a,1.png 1x,/b.png, /c.png 3x">', '<img srcset="/blog/a,1.png 1x,/blog/b.png, /blog/c.png 3x">'],
  ['<p style="background: url(/a.png)">', '<p style="background: url(/blog/a.png)">'],
  ['<meta http-equiv="refresh" content="0; url=/a">', '<meta http-equiv="refresh" content="0; url=/blog/a">'],
  ["<a href='b' title='/a'><!-- <a href=/a> -->", "<a href='b' title='/a'><!-- <a href=/a> -->"],
])("the URLs of %s are rewritten, and nothing else", (html, expected) => {
  expect(rewriteUrls(html, (url) => (url.startsWith("/") ? `/blog${url}` : undefined))).toBe(expected);
});

test("escaped text comes back the same, from content and from an attribute", () => {
  const title = `Tom & "Jerry" <b></script> 'x' &amp;`;
  expect(htmlToText(`<p>${escapeHtml(title)}</p>`)).toBe(title);
  expect(scanTags(`<p title='${escapeHtml(title)}'>`)[0]?.attributes[0]?.value).toBe(title);
});

test("text has a line for each block, and no script or style", () => {
  const html = "<h1>A</h1><p>b<em>c</em>\n  d<script>1<2</script></p><pre>x\n  y\n</pre><tr><td>1<td>2</tr>";
  expect(htmlToText(html)).toBe("A\nbc d\nx\n  y\n1 2");
});
