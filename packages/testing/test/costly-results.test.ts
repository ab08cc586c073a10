import { defineExtension, defineSectionType } from "@kitchensink/core";
import { withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const made: string[] = [];
const score = defineSectionType({
  key: "score",
  body: "text",
  render: (text, context) =>
    context.costly(text, () => {
      made.push(text.trim());
      if (text.includes("flat")) context.warn("out of tune");
      return text.trim().toUpperCase().repeat(300);
    }),
});
const extensions = [defineExtension({ name: "scores", apiVersion: 1, sectionTypes: [score] })];
const article = (prose: string, ...scores: string[]) => ({
  "a.cmark": `=base:main-content.cmark\n${prose}\n${scores.map((text) => `=ext:score.text\n${text}\n`).join("")}`,
});

test("a costly result is made again only when its key changes, or it came with a warning", () =>
  withSite({ extensions, files: article("One", "do", "re", "do", "flat") }, async (site) => {
    await site.build();
    expect(made.splice(0)).toEqual(["do", "re", "flat"]);
    for (const prose of ["Two", "Three"]) {
      site.edit(article(prose, "do", "mi", "flat"));
      const built = await site.build();
      expect(built.text("/a.html")).toContain("DO".repeat(300) + "MI".repeat(300));
      expect(built.diagnostics.map(({ message }) => message)).toEqual(["out of tune"]);
    }
    expect(made.splice(0)).toEqual(["mi", "flat", "flat"]);

    site.edit(article("Four", "do"));
    await site.check();
    expect(made).toEqual([]);
  }));
