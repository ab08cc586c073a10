import graphviz from "@kitchensink/ext-graphviz";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const extensions = [graphviz];

test("draws a graph as SVG and PNG, and gives an image of it the PNG's size", async () => {
  const files = {
    "my flow.dot": "digraph { start -> café }",
    "a.cmark": "=base:main-content.cmark\n![Flow](<my flow.dot>)",
  };
  const site = await buildSite({ extensions, files });
  expect(site.text("/gen/images/my%20flow.dot.svg")).toMatch(/<text[^>]*>café<\/text>/);
  const png = Buffer.from(site.bytes("/gen/images/my%20flow.dot.png"));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  const size = `width="${png.readUInt32BE(16)}" height="${png.readUInt32BE(20)}"`;
  expect(site.text("/a.html")).toContain(`src="/gen/images/my%20flow.dot.png" ${size}`);
});

test("draws a graph the same after another, and from a file as Windows saves it", async () => {
  const dot = "digraph {\n  a -> b\n}\n";
  const files = { "1.dot": dot, "2.dot": Buffer.from(`\ufeff${dot.replaceAll("\n", "\r\n")}`, "utf16le") };
  const site = await buildSite({ extensions, files });
  expect(site.text("/gen/images/2.dot.svg")).toBe(site.text("/gen/images/1.dot.svg"));
});

test("reports each broken graph, a syntax error at its line", async () => {
  const site = await buildSite({
    extensions,
    files: { "bad.dot": "digraph {\n  a -> b\n  c -> ;\n}", "empty.dot": "" },
  });
  expect(site.diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining("syntax error"), location: { file: "bad.dot", line: 3 } },
    { severity: "error", message: "this file holds no graph", location: { file: "empty.dot" } },
  ]);
});
