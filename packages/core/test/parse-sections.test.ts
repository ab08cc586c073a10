import fc from "fast-check";
import { expect, test } from "vitest";
import { hasSectionHeader, parseSections } from "../src/sections/parse-sections.ts";

const parse = (text: string) => parseSections(text, (format) => format === "cmark");
const keys = (text: string) => parse(text).sections.map(({ key }) => key);
const CONTENT = "=base:main-content.cmark\n";

test("a header needs no blank line, and letter case matters only in its name", () => {
  expect(parse("\n\n=BASE:Preamble.JSON  \n{}\n=ext:dataset.csv My Sales \na,b")).toEqual({
    sections: [
      { namespace: "base", key: "preamble", format: "json", body: "{}\n", line: 3 },
      { namespace: "ext", key: "dataset", format: "csv", name: "My Sales", body: "a,b", line: 5 },
    ],
    problems: [],
  });
});

test.each(["```\n=base:topic.json\n```", "~~~~ x\n~~~\n```\n=base:topic.json\n~~~~~", "    =base:topic.json"])(
  "a header shown in the code block %j is content",
  (code) => expect(parse(CONTENT + code)).toMatchObject({ sections: [{ body: code }], problems: [] }),
);

test.each([
  ["never closes", `${CONTENT}\`\`\`\n=base:topic.json\n`],
  ["is inline code", `${CONTENT}\`\`\`a\`\`\`\n=base:topic.json\n\`\`\``],
  ["closed in a list item", `${CONTENT}- \`\`\`js\n  a\n  \`\`\`\n=base:topic.json\n\`\`\``],
  ["is not in CommonMark", "=base:main-content.css\n```\n=base:topic.json\n```"],
])("a fence that %s hides no header", (_, text) => {
  expect(keys(text)).toEqual(["main-content", "topic"]);
});

test.each([
  " =base:summary.cmark",
  "= base: summary.cmark",
  "==base:summary.cmark",
  "=bsae:summary.cmark",
  "base:summary.cmark",
  "=summary.cmark",
])("the near miss %j is a problem that shows the right header", (line) => {
  const { problems } = parse(`${CONTENT}${line}\n`);
  const hint = expect.stringContaining('"=base:summary.cmark"');
  expect(problems.map(({ details }) => details)).toEqual([{ offset: CONTENT.length, length: line.length, hint }]);
});

test.each(["=base:summary", "=base.summary.cmark", "=base:summary cmark"])("%j is a problem", (line) => {
  expect(parse(CONTENT + line).problems).toHaveLength(1);
});

test.each(["=====", "=SUM(A1:B2)", "= 4.5", "base: 10px;", "=> ext: a.json", "ext: .json"])("%j is content", (line) => {
  expect(parse(CONTENT + line)).toMatchObject({ sections: [{ body: line }], problems: [] });
});

test("text before the first header is a problem", () => {
  expect(parse(`\n Hello\n${CONTENT}`).problems[0]?.details).toMatchObject({ offset: 2, length: 5 });
});

test("a file is plain Markdown unless it has a header outside code, or starts with a botched one", () => {
  const texts = ["", "Title\n=====", `# A\n\`\`\`\n${CONTENT}\`\`\``, `a\n${CONTENT}`, "\n=base:summary\n"];
  expect(texts.map(hasSectionHeader)).toEqual([false, false, false, true, true]);
});

test("any text gives sections or a problem, and no character of a body is lost", () => {
  const pieces = ["=base:a.cmark", "=ext:b.json n", "=base:c", "```", "~~~", "- ```", "", " ", "text", "\u2028"];
  const lines = fc.array(
    fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 6 }, { arbitrary: fc.string(), weight: 1 }),
  );
  const check = (start: string, rest: string[]) => {
    const text = start + rest.join("\n");
    const { sections, problems } = parse(text);
    if (problems.length > 0) return problems.every(({ details }) => (details.offset ?? Number.NaN) < text.length);
    const rebuilt = sections.map(({ line, body }) => `${text.split("\n")[line - 1]}\n${body}`).join("");
    return rebuilt === text.trimStart() || rebuilt === `${text.trimStart()}\n`;
  };
  fc.assert(fc.property(fc.constantFrom(CONTENT, ""), lines, check), { seed: 7, numRuns: 3000 });
});
