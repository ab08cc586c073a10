import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { times } from "../corpus/posts.ts";
import { writeFiles } from "../corpus.ts";
import { coldBuild } from "./generators.ts";
import { type Bar, printBars, Tally } from "./tally.ts";

const MAIN = "=base:main-content.cmark\n";
const PARAGRAPH = 'Some *words* with a [link](https://example.org/), `code` and "quotes" in them.\n\n';

type Files = Record<string, string>;

const article = (text: string): Files => ({ "a.cmark": `=base:preamble.json\n{"title": "A"}\n${text}` });

/** For each shape of input: the smaller size, and the site at any size. */
const SHAPES: Readonly<Record<string, readonly [size: number, (size: number) => Files]>> = {
  "paragraphs in one article": [10_000, (size) => article(MAIN + PARAGRAPH.repeat(size))],
  "sections in one article": [3000, (size) => article((MAIN + PARAGRAPH).repeat(size))],
  "equal headings in one article": [10_000, (size) => article(MAIN + "## Usage\n\nText.\n\n".repeat(size))],
  "directives in one article": [
    1000,
    (size) => ({
      ...article(
        MAIN + ":::box[A *label*]{n=1}\nSome :box[words]{n=2}.\n:::\n::box{n=3}\n::box{n=4}\n\n".repeat(size / 4),
      ),
      "_components/box.mustache": "<span>{{n}} {{{label}}} {{{content}}}</span>",
    }),
  ],
  "directives that never close": [
    10_000,
    (size) => ({ ...article(`${MAIN}${'a :box[ `b :box{c=[" '.repeat(size)}`), "_components/box.mustache": "" }),
  ],
  "topics of one article": [
    500,
    (size) => article(`=base:topic.json\n${JSON.stringify({ topics: times(size, (index) => `t${index}`) })}\n`),
  ],
  "rows of a dataset, shown as a table": [
    50_000,
    (size) =>
      article(
        `=base:dataset.csv rows\nname,count\n${times(size, (index) => `row ${index},${index}\n`).join("")}=ext:table.json rows\n`,
      ),
  ],
  "pages in the docs layout": [
    500,
    (size) => ({
      "kitchen-sink.json": '{"search": false, "layout": "@kitchensink/layout-docs"}',
      ...Object.fromEntries(times(size, (index) => [`page-${index}.md`, `# Page ${index}\n\n${PARAGRAPH.repeat(10)}`])),
    }),
  ],
};

/** Whether ten times the input costs about ten times the time, once a build's fixed cost is taken off. */
export function benchmarkScaling(words: string[]): void {
  const tally = new Tally();
  function measure(name: string, files: Files): number {
    const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-scaling-"));
    try {
      writeFiles(join(corpus, "kitchensink"), { "kitchen-sink.json": '{"search": false}', ...files });
      for (let round = 0; round < 3; round++) tally.add(name, coldBuild(corpus));
    } finally {
      rmSync(corpus, { recursive: true, force: true });
    }
    return tally.median(name);
  }
  const fixed = measure("one paragraph", article(MAIN + PARAGRAPH));
  const bars = Object.entries(SHAPES)
    .filter(([shape]) => words.length === 0 || words.some((word) => shape.includes(word)))
    .map(([shape, [size, make]]): Bar => {
      const [smaller = 0, larger = 0] = [size, size * 10].map(
        (count) => measure(`${count} ${shape}`, make(count)) - fixed,
      );
      return [`Ten times the ${shape}`, larger / smaller, 13];
    });
  tally.printRuns();
  printBars(bars);
}
