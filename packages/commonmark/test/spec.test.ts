import { tests as examples } from "commonmark-spec";
import { expect, test } from "vitest";
import { render } from "../src/parse/render.ts";
import { createPage } from "./page.ts";

// The specification draws tabs as arrows, and puts a line break in an empty quotation.
const tidy = (text: string) => text.replaceAll("→", "\t").replaceAll("<blockquote>\n</", "<blockquote></");

test("every example of CommonMark 0.31.2 passes with our additions off", async () => {
  expect(examples).toHaveLength(652);
  for (const { markdown, html, number } of examples) {
    const parsed = await render([], { page: createPage(), options: {}, source: markdown.replaceAll("→", "\t") });
    expect(parsed.html, `example ${number}`).toBe(tidy(html));
  }
});
