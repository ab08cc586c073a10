import license from "@kitchensink/ext-license";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const extensions = [license];
const licensed = (terms: object) => `=ext:license.json\n${JSON.stringify(terms)}\n`;

test("links each licence of an expression, in any letter case", async () => {
  const files = { "a.cmark": licensed({ spdx: "mit or apache-2.0", holder: "A & B", year: 2026 }) };
  const page = (await buildSite({ extensions, files })).text("/a.html");
  expect(page).toContain("© 2026 A &amp; B.");
  expect(page).toContain('<a rel="license" href="https://spdx.org/licenses/MIT.html">MIT License</a> OR <a');
  expect(page).toContain('href="https://spdx.org/licenses/Apache-2.0.html"');
});

test("gives the site's licence to the articles that name none", async () => {
  const files = { "own.cmark": licensed({ spdx: "MIT" }), "other.cmark": "=base:main-content.cmark\nWords.\n" };
  const site = await buildSite({ extensions, files, config: { license: "CC0-1.0" } });
  expect(site.text("/other.html")).toContain("CC0-1.0.html");
  expect(site.text("/own.html")).not.toContain("CC0");
});

test.each([
  ["CC BY 4.0", "CC-BY-4.0"],
  ["Apache 2", "Apache-2.0"],
  ["MIT License", "MIT"],
])("suggests the identifier for %s", async (spdx, meant) => {
  const site = await buildSite({ extensions, files: { "a.cmark": licensed({ spdx }) } });
  expect(site.diagnostics).toMatchObject([
    { severity: "error", hint: `did you mean "${meant}"?`, location: { line: 2 } },
  ]);
});

test("refuses a site's licence that is no SPDX expression", async () => {
  const site = await buildSite({ extensions, files: {}, config: { license: "MIT OR" } });
  expect(site.ok).toBe(false);
  expect(site.diagnostics[0]?.message).toContain('"license" in the configuration');
});
