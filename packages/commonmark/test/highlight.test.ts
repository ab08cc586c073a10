import { htmlToText } from "@kitchensink/core";
import { expect, test } from "vitest";
import { highlight } from "../src/index.ts";
import { html } from "./page.ts";

test("code gets the markup and the classes of Skylighting", () => {
  const block = highlight('int n = 1; /* a\nb */ return "<";\n', "c");
  expect(block).toBe(
    '<div class="code code--highlighted"><div class="sourceCode"><pre class="sourceCode"><code class="sourceCode language-c">' +
      '<span><span class="dt">int</span> n <span class="op">=</span> <span class="dv">1</span>; <span class="co">/* a</span></span>\n' +
      '<span><span class="co">b */</span> <span class="cf">return</span> <span class="st">&quot;&lt;&quot;</span>;</span>' +
      "</code></pre></div></div>",
  );
});

test.each(["JS", "js title=a.js", "js{1,3}", "js:a.js", "{.js}", "rust,ignore", "c++", "C#"])(
  "the fence ```%s is highlighted",
  async (info) => expect(await html(`\`\`\`${info}\nconst a;\n\`\`\``)).toContain('<span class="kw">const</span>'),
);

test.each(["nonesuch", "constructor", "mermaid", "../core"])("%s stays plain, with its name", (language) => {
  expect(highlight("a < b\n", language)).toBe(`<pre><code class="language-${language}">a &lt; b\n</code></pre>`);
});

test.each([
  ["php", '<p><?php echo "a"; ?></p>', "echo"],
  ["html", "<script>const a = 1</script>", "const"],
  ["tsx", "const a = <b>{c}</b>;", "const"],
  ["dhall", "let a = 1 in a", "let"],
])("%s, which may hold other languages, keeps every character", (language, code, keyword) => {
  expect(htmlToText(highlight(code, language))).toBe(code);
  expect(highlight(code, language)).toContain(`<span class="kw">${keyword}</span>`);
});

test("a block's markup does not depend on the languages met before it", () => {
  const code = "/** @param {string} a */ console.log(a.b)";
  const before = highlight(code, "js");
  for (const language of ["jsdoc", "js-extras"]) highlight("a", language);
  expect(highlight(code, "js")).toBe(before);
});

test("minified code stays plain", () => {
  expect(highlight("a=1;".repeat(1000), "js")).not.toContain("<span");
});
