import fc from "fast-check";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { mapCssUrls, urlsOfCss } from "../src/html/css-urls.ts";
import { rewriteUrls } from "../src/html/rewrite-urls.ts";
import { scanTags } from "../src/html/scan-tags.ts";
import { urlsOfTag } from "../src/html/url-attributes.ts";

const URL_NAMES = ["href", "src", "poster", "cite"];

/** Pieces that make tags, and the things that hide or break them. */
const PIECES = [
  ...["<a", "<IMG", "<video", "<q", "<span", "</a>", "</q", "<span>", '<b class="x">', ">", "/>", "<", "</", "</>"],
  ...[" href=/a", " HREF = '/b?x&amp;y'", ' src="/c>d"', ' src=" /e "', " poster=&#47;f", ' cite="/g&copy=1"', " href"],
  ...[' title="<a href=/h>"', ' data-src="/i"', '"', "'", "=", " ", "\n", "/", "text", "<a href=/j>", "<img src=/k>"],
  ...["<!--", "-->", "--!>", "<!-->", "<!--->", "<!doctype", "<?", "<![CDATA[", "]]>", "<noscript>", "</noscript>"],
  ...["style", "textarea", "title", "xmp", "iframe", "noembed", "noframes"].flatMap((it) => [`<${it}>`, `</${it}>`]),
  ...["<script>a</script>", '<script>"<a href=/l>"</SCRIPT >'],
];

const markup = fc.array(fc.constantFrom(...PIECES), { maxLength: 14, size: "max" }).map((pieces) => pieces.join(""));

/** Each start tag that parse5 finds, with its attributes. An element that it reopens is counted once. */
function browserTags(html: string) {
  const tags = new Map();
  function visit(node) {
    const at = node.sourceCodeLocation?.startTag?.startOffset;
    if (at !== undefined) tags.set(at, { name: node.tagName, attributes: node.attrs });
    node.childNodes?.forEach(visit);
  }
  visit(parseFragment(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }));
  return [...tags].sort(([a], [b]) => a - b).map(([, tag]) => tag);
}

const browserUrls = (html: string) =>
  browserTags(html).flatMap(({ attributes }) =>
    attributes.filter(({ name, value }) => URL_NAMES.includes(name) && value.trim()).map(({ value }) => value.trim()),
  );

const RUNS = { numRuns: Number(process.env.ROUNDS ?? 3000), seed: Number(process.env.SEED ?? 1) };

test("checking and rewriting find the URLs that parse5 finds", () => {
  let found = 0;
  const property = fc.property(markup, (html) => {
    const expected = browserUrls(html);
    const offered: string[] = [];
    rewriteUrls(html, (url) => void offered.push(url));
    expect(scanTags(html).flatMap((tag) => urlsOfTag(tag).map(({ url }) => url))).toEqual(expected);
    expect(offered).toEqual(expected);
    found += expected.length;
  });
  fc.assert(property, RUNS);
  expect(found).toBeGreaterThan(500);
});

test("to parse5, rewritten markup differs in its URLs alone", () => {
  const moved = (url: string) => `/"a'&amp;${url}`;
  const property = fc.property(markup, (html) => {
    const expected = browserTags(html).map(({ name, attributes }) => ({
      name,
      attributes: attributes.map((it) =>
        URL_NAMES.includes(it.name) ? { ...it, value: it.value.replace(/\S(?:.*\S)?/s, moved) } : it,
      ),
    }));
    expect(browserTags(rewriteUrls(html, moved))).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test.each([
  [`a { background: URL( a.png ), url("b c.png"), url('d).png') }`, ["a.png", "b c.png", "d).png"]],
  [`@import "a.css"; @import url(b.css) print; @import'c.css';`, ["a.css", "b.css", "c.css"]],
  [String.raw`a { src: url(a\ b\(1\).png), url("\63 af\e9 .png") }`, ["a b(1).png", "café.png"]],
  [`/* url(a.png) */ a { content: "url(b.png)"; b: my-url(c); c: url(""); d: url() } /* url(e.png)`, []],
  [`a { mask: url("data:image/svg+xml,<path fill='url(x)'/>") }`, ["data:image/svg+xml,<path fill='url(x)'/>"]],
])("the stylesheet %s has these URLs, and they survive rewriting", (css, urls) => {
  expect(urlsOfCss(css)).toEqual(urls);
  expect(urlsOfCss(mapCssUrls(css, (url) => `/(x) '"/${url}`))).toEqual(urls.map((url) => `/(x) '"/${url}`));
});
