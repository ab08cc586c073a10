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

const LANGUAGES = ["en", "fr", "de", "es", "it", "pt", "ru", "ja", "zh", "ar"];
const PAGES_PER_LANGUAGE = 200;

/** A manual, with search on, of which each of the first `count` languages has every page. */
function translatedManual(count: number): Files {
  const codes = LANGUAGES.slice(0, count);
  const languages = Object.fromEntries(codes.map((code) => [code, {}]));
  const pages = codes.flatMap((code) =>
    times(PAGES_PER_LANGUAGE, (index) => [
      `${code}/part-${index % 10}/page-${index}.md`,
      `# Page ${index} in ${code}\n\n${PARAGRAPH.repeat(40)}`,
    ]),
  );
  const config = { layout: "@kitchensink/layout-docs", languages };
  return { "kitchen-sink.json": JSON.stringify(config), ...Object.fromEntries(pages) };
}

/** Ten languages are enough files to start workers, which wall time would hide. So that row is in CPU time. */
type Clock = "seconds" | "cpuSeconds";

/** For each shape of input: the smaller size, the site at any size, and the clock where it is not the wall's. */
const SHAPES: Readonly<Record<string, readonly [size: number, (size: number) => Files, Clock?]>> = {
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
  "languages of a manual, in CPU time": [1, translatedManual, "cpuSeconds"],
};

/** Whether ten times the input costs about ten times the time, once a build's fixed cost is taken off. */
export function benchmarkScaling(words: string[]): void {
  const tally = new Tally();
  function measure(name: string, files: Files, clock?: Clock): number {
    const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-scaling-"));
    try {
      writeFiles(join(corpus, "kitchensink"), { "kitchen-sink.json": '{"search": false}', ...files });
      for (let round = 0; round < 3; round++) tally.add(name, coldBuild(corpus));
    } finally {
      rmSync(corpus, { recursive: true, force: true });
    }
    return tally.median(name, clock);
  }
  measure("one paragraph", article(MAIN + PARAGRAPH));
  const bars = Object.entries(SHAPES)
    .filter(([shape]) => words.length === 0 || words.some((word) => shape.includes(word)))
    .map(([shape, [size, make, clock]]): Bar => {
      const [smaller = 0, larger = 0] = [size, size * 10].map(
        (count) => measure(`${count} ${shape}`, make(count), clock) - tally.median("one paragraph", clock),
      );
      return [`Ten times the ${shape}`, larger / smaller, 13];
    });
  tally.printRuns();
  printBars(bars);
}
