import { randomBytes } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { configuration } from "../corpus/kitchen-sink.ts";
import { writeCorpus, writeFiles } from "../corpus.ts";
import { check, coldBuild, eleventy, type Flags, hugo, type Run, rebuild } from "./generators.ts";
import { type Bar, printBars, Tally } from "./tally.ts";

interface Case {
  prepare(corpus: string): void;
  /** One run of each kind of work, by name, in this order. */
  readonly work: Readonly<Record<string, (corpus: string) => Run | undefined>>;
}

function editOnePost(corpus: string, flags?: Flags): Run {
  // The newest post is the worst case: it is on the home page and in the feeds.
  appendFileSync(join(corpus, "kitchensink/post-009999.cmark"), "\nOne more sentence at the end.\n");
  return rebuild(corpus, flags);
}

function ours(posts: number, topics?: number): (corpus: string) => void {
  return (corpus) => writeCorpus(corpus, { posts, topics, withPeers: false });
}

/** A machine's speed drifts, so work that is compared with our usual build takes turns with one, in a folder beside it. */
const usual = (corpus: string): string => join(corpus, "usual");

function besideUsual(prepare: Case["prepare"]): Case["prepare"] {
  return (corpus) => {
    ours(10_000)(usual(corpus));
    prepare(corpus);
  };
}

const CASES: Readonly<Record<string, Case>> = {
  small: {
    prepare: (corpus) => writeCorpus(corpus, { posts: 1000 }),
    work: { "Hugo, 1,000": hugo, "Eleventy, 1,000": eleventy, "Cold, 1,000": coldBuild },
  },
  large: {
    prepare: (corpus) => writeCorpus(corpus, { posts: 10_000 }),
    work: {
      Hugo: hugo,
      Eleventy: eleventy,
      Cold: coldBuild,
      "Nothing changed": rebuild,
      "One post edited": editOnePost,
    },
  },
  media: {
    prepare: besideUsual((corpus) => {
      ours(10_000)(corpus);
      for (let index = 0; index < 1024; index++)
        writeFiles(corpus, { [`kitchensink/clip-${index}.mp4`]: randomBytes(2 ** 20) });
      for (const folder of [corpus, usual(corpus)]) coldBuild(folder);
    }),
    work: {
      "Nothing changed, beside media": (corpus) => rebuild(usual(corpus)),
      "Nothing changed, 1 GB of media": rebuild,
    },
  },
  topics: {
    prepare: besideUsual(ours(10_000, 2000)),
    work: { "Cold, beside topics": (corpus) => coldBuild(usual(corpus)), "Cold, 2,000 topics": coldBuild },
  },
  huge: {
    prepare: besideUsual(ours(100_000)),
    work: { "Cold, beside 100,000": (corpus) => coldBuild(usual(corpus)), "Cold, 100,000": coldBuild },
  },
  check: { prepare: ours(10_000), work: { "Cold, beside check": coldBuild, Check: check } },
  // These builds start no other worker, so one job takes away the survey's thread and nothing else.
  survey: {
    prepare(corpus) {
      ours(10_000)(corpus);
      coldBuild(corpus);
    },
    work: {
      "Nothing changed, with the survey": rebuild,
      "Nothing changed, with no survey": (corpus) => rebuild(corpus, { ours: ["--jobs", "1"] }),
      "One post edited, with the survey": editOnePost,
      "One post edited, with no survey": (corpus) => editOnePost(corpus, { ours: ["--jobs", "1"] }),
    },
  },
  search: {
    prepare(corpus) {
      ours(10_000)(corpus);
      writeFiles(corpus, { "kitchensink/kitchen-sink.json": configuration(true) });
    },
    work: {
      "Cold, with search": coldBuild,
      "Nothing changed, with search": rebuild,
      "One post edited, with search": editOnePost,
    },
  },
};

function barsOf(tally: Tally): Bar[] {
  const over = (name: string, base: string, atMost: number): Bar => [
    `${name} / ${base}`,
    tally.median(name) / tally.median(base),
    atMost,
  ];
  return [
    over("Cold", "Hugo", 0.5),
    ["Cold / Hugo, peak memory", tally.median("Cold", "megabytes") / tally.median("Hugo", "megabytes"), 0.35],
    over("Cold, 1,000", "Hugo, 1,000", 0.9),
    over("Nothing changed", "Hugo", 0.05),
    over("One post edited", "Hugo", 0.08),
    over("Nothing changed, 1 GB of media", "Nothing changed, beside media", 1.5),
    over("Cold, 2,000 topics", "Cold, beside topics", 2),
    over("Cold, 100,000", "Cold, beside 100,000", 11),
    ["Cold, 100,000, peak GB", tally.median("Cold, 100,000", "megabytes") / 1024, 2],
    over("Check", "Cold, beside check", 1),
  ];
}

/** `[CASE…] [--runs N]`. Work has 10,000 posts unless its name says otherwise. */
export function benchmarkBuild(args: string[]): void {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { runs: { type: "string", default: "3" } },
  });
  const tally = new Tally();
  for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
    const chosen = CASES[name];
    if (!chosen) throw new Error(`no case is named "${name}": there are ${Object.keys(CASES).join(", ")}`);
    const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-bench-"));
    try {
      chosen.prepare(corpus);
      for (let round = 0; round < Number(values.runs); round++) {
        for (const [work, run] of Object.entries(chosen.work)) tally.add(work, run(corpus));
      }
    } finally {
      rmSync(corpus, { recursive: true, force: true });
    }
  }
  tally.printRuns();
  printBars(barsOf(tally));
}
