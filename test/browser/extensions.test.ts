import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath } from "../support/requirements.ts";
import { auditPage, launchChromium } from "./audit.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();

const callouts = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map(
  (kind) => `> [!${kind}]\n> Words with \`code\` and [a link](sort.py#L2).`,
);
const longSum = Array.from({ length: 30 }, (_, n) => `x_{${n}}`).join(" + ");

const article = String.raw`=base:preamble.json
{"title": "Everything", "date": "2026-03-01"}

=base:main-content.cmark
${callouts.join("\n\n")}

> [!TIP]- Folded
> Hidden words.

As @knuth84 has it, $e^{i\pi} + 1 = 0$ [@knuth84, p. 97], or $${longSum}$.

$$
\int_0^\infty e^{-x^2}\,dx = \frac{\sqrt{\pi}}{2} \quad \begin{pmatrix} a & b \\ c & d \end{pmatrix}
$$

$$${longSum}$$

![A leads to B](flow.dot)

=base:dataset.csv sales
month,units,${"Wide".repeat(20)}
jan,4,a
feb,1200,b

=ext:table.json sales

=ext:bibliography.bib
@article{knuth84, author = {Donald E. Knuth}, title = {Literate Programming}, journal = {The Computer Journal},
  year = 1984, volume = 27, pages = {97--111}, url = {https://example.org/${"long".repeat(20)}}}

=ext:glossary.json
{"glossary": [{"term": "Sink", "definition": "A basin."}]}

=ext:license.json
{"spdx": "CC-BY-4.0"}
`;

const sources = {
  "all.cmark": article,
  "flow.dot": "digraph { rankdir = LR; A -> B }",
  "sort.py": `def sort(items):\n    return sorted(items)  # ${"a long comment ".repeat(12)}\n`,
};

const files = {
  "kitchen-sink.json": JSON.stringify({
    title: "Extensions",
    basePath: "/base",
    search: false,
    extensions: ["callouts", "math", "citations", "source-pages"].map((name) => `@kitchensink/ext-${name}`),
    mounts: [{ at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" }],
  }),
  ...sources,
  ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`manual/${path}`, text])),
};

describe.skipIf(!executable)("the extensions in Chromium, in the blog and the docs layouts", () => {
  let browser: Browser;
  let site: ServedSite;
  beforeAll(async () => {
    [browser, site] = await Promise.all([
      launchChromium(executable),
      serveSite(files, { basePath: "/base", flags: ["--strict"] }),
    ]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  it.each(["/all.html", "/manual/all.html", "/sort.py.html", "/manual/sort.py.html"])(
    "passes the audit of %s",
    async (destination) => {
      expect(await auditPage(browser, site.url(destination))).toEqual([]);
    },
  );
});
